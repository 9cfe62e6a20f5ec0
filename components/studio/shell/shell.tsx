import type { ReactNode } from "react";
import { SignInAgain } from "../account/sign-in-again";
import { NewArticleProvider } from "../articles/new-article";
import type { Counts } from "./counts";
import type { Visit } from "./navigation";
import { Sidebar } from "./sidebar";
import { StudioProvider } from "./studio-context";

interface ShellProps {
  visit: Visit;
  counts: Counts;
  children: ReactNode;
}

/** What surrounds every screen of a signed-in person. */
export function Shell({ visit, counts, children }: ShellProps): ReactNode {
  return (
    <StudioProvider visit={visit} counts={counts}>
      <NewArticleProvider>
        <div className="flex min-h-dvh flex-col md:flex-row">
          <a
            href="#screen"
            className="fixed top-2 left-2 z-50 rounded-lg bg-ink px-3 py-2 text-sm text-canvas not-focus:sr-only"
          >
            Skip the navigation
          </a>
          <Sidebar />
          <main
            id="screen"
            aria-label="Screen"
            tabIndex={-1}
            className="min-w-0 grow bg-surface outline-none"
          >
            {children}
          </main>
        </div>
      </NewArticleProvider>
      <SignInAgain />
    </StudioProvider>
  );
}
