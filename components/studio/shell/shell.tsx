import type { ReactNode } from "react";
import type { StaffSession } from "@/lib/client";
import { SignInAgain } from "../account/sign-in-again";
import { NewArticleProvider } from "../articles/new-article";
import type { Counts } from "./counts";
import { Sidebar } from "./sidebar";
import { StudioProvider } from "./studio-context";

interface ShellProps {
  session: StaffSession;
  counts: Counts | null;
  headless: boolean;
  children: ReactNode;
}

/** What surrounds every screen of a signed-in person. */
export function Shell({ session, counts, headless, children }: ShellProps): ReactNode {
  return (
    <StudioProvider session={session} counts={counts}>
      <NewArticleProvider>
        <div className="flex min-h-dvh flex-col md:flex-row">
          <a
            href="#screen"
            className="fixed top-2 left-2 z-50 rounded-lg bg-ink px-3 py-2 text-sm text-canvas not-focus:sr-only"
          >
            Skip the navigation
          </a>
          <Sidebar headless={headless} />
          <main id="screen" tabIndex={-1} className="min-w-0 grow bg-surface outline-none">
            {children}
          </main>
        </div>
      </NewArticleProvider>
      <SignInAgain />
    </StudioProvider>
  );
}
