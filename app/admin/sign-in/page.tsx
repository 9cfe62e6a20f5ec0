import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AccountCard, FirstAdminHelp } from "@/components/studio/account/account-card";
import { returnPath } from "@/components/studio/account/return-path";
import { SignInForm } from "@/components/studio/account/sign-in-form";
import type { SearchParams } from "@/components/studio/list/list-params";
import { visitorClient } from "@/lib/runtime";
import { anySession, currentSession } from "../visit";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const returnTo = returnPath((await props.searchParams).next);
  if (await currentSession()) redirect(returnTo);
  const { needed } = await (await visitorClient()).staff.setupState();

  return (
    <AccountCard title="Sign in">
      <SignInForm returnTo={returnTo} enrolling={(await anySession())?.user.email} />
      {needed && (
        <section className="mt-6 border-t border-line pt-5">
          <h2 className="text-sm font-semibold">This site has no admin yet</h2>
          <FirstAdminHelp />
        </section>
      )}
    </AccountCard>
  );
}
