import clsx from "clsx";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountCard } from "@/components/studio/account/account-card";
import { NewAccountForm } from "@/components/studio/account/new-account-form";
import { signInPath } from "@/components/studio/account/return-path";
import { textParam, type SearchParams } from "@/components/studio/list/list-params";
import { buttonClass } from "@/components/ui/button";
import { visitorClient } from "@/lib/runtime";

export const metadata: Metadata = { title: "Join the staff" };

export default async function JoinPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const token = textParam((await props.searchParams).token);
  const invitation = await (await visitorClient()).staff.invitation(token);

  if (!invitation) {
    return (
      <AccountCard
        title="This link does not work"
        intro="An invitation works once, within seven days. If you have not joined yet, ask an admin for another."
      >
        <a href={signInPath()} className={clsx(buttonClass("primary"), "mt-5 w-full")}>
          Sign in
        </a>
      </AccountCard>
    );
  }
  return (
    <AccountCard title="Join the staff" intro={`Welcome. You have been invited as an ${invitation.role}.`}>
      <NewAccountForm token={token} invited={invitation.email} />
    </AccountCard>
  );
}
