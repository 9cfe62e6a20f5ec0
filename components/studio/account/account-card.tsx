import type { ReactNode } from "react";
import { Interactive } from "@/components/ui/interactive";
import { Logo } from "../shell/logo";

interface AccountCardProps {
  title: string;
  intro?: ReactNode;
  children?: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function AccountCard({ title, intro, children }: AccountCardProps): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center px-4 pt-[12dvh] pb-10">
      <Logo />
      <div className="mt-8 w-full max-w-sm rounded-2xl border border-line bg-surface p-6 shadow-sm sm:p-8">
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        {intro && <p className="mt-1.5 text-sm/6 text-muted">{intro}</p>}
        <Interactive>{children}</Interactive>
      </div>
    </main>
  );
}

export function FirstAdminHelp(): ReactNode {
  return (
    <div className="mt-3 space-y-3 text-sm/6 text-muted">
      <p>
        To create the first admin, open the one-time link that Masthead printed in the terminal when it last
        started. Or run this in its folder:
      </p>
      <code className="block rounded-lg bg-sunken p-3 font-mono text-xs/5 text-ink [font-variant-ligatures:none]">
        npx masthead user create <span className="whitespace-nowrap">--email you@example.com</span>{" "}
        <span className="whitespace-nowrap">--role admin</span>
      </code>
    </div>
  );
}
