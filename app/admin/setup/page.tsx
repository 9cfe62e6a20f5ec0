import clsx from "clsx";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountCard, FirstAdminHelp } from "@/components/studio/account/account-card";
import { NewAccountForm } from "@/components/studio/account/new-account-form";
import { signInPath } from "@/components/studio/account/return-path";
import { textParam, type SearchParams } from "@/components/studio/list/list-params";
import { buttonClass } from "@/components/ui/button";
import { visitorClient } from "@/lib/runtime";

export const metadata: Metadata = { title: "Create the first admin" };

export default async function SetupPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const token = textParam((await props.searchParams).token);
  const { needed, validToken } = await (await visitorClient()).staff.setupState(token || undefined);

  if (!needed) {
    return (
      <AccountCard
        title="This site is already set up"
        intro="The link works only once, and the first admin exists."
      >
        <a href={signInPath()} className={clsx(buttonClass("primary"), "mt-5 w-full")}>
          Sign in
        </a>
      </AccountCard>
    );
  }
  if (!validToken) {
    return (
      <AccountCard title="This link does not work" intro="It may be cut short, or from an earlier start.">
        <FirstAdminHelp />
      </AccountCard>
    );
  }
  return (
    <AccountCard
      title="Create the first admin"
      intro="Welcome. This account can do everything in the studio."
    >
      <NewAccountForm token={token} />
    </AccountCard>
  );
}
