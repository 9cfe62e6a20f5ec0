import { redirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { LuPlug } from "react-icons/lu";
import { signInPath } from "@/components/studio/account/return-path";
import { EmptyState } from "@/components/ui/empty-state";
import { Interactive } from "@/components/ui/interactive";
import type { Client, StaffSession } from "@/lib/client";
import { runtime, visitorClient } from "@/lib/runtime";

/** Asked of the API once for each request, however many components need it. */
export const anySession = cache(async () => (await visitorClient()).staff.session());

/** Null too for someone who has yet to set up a required second factor, and so may see nothing. */
export async function currentSession(): Promise<StaffSession | null> {
  const session = await anySession();
  return session?.needsTwoFactor ? null : session;
}

/**
 * Renders a screen for whoever is signed in. Anyone else is sent to sign in, and then back to `path`.
 * Each page calls this, because a layout neither knows the address nor runs on every navigation.
 */
export async function staffScreen(
  path: string,
  render: (client: Client, session: StaffSession) => Promise<ReactNode>,
): Promise<ReactNode> {
  const session = await currentSession();
  if (!session) redirect(signInPath(path));
  return <Interactive>{await render(await visitorClient(), session)}</Interactive>;
}

/** A screen about the built-in types, which a headless site does not have. */
export const websiteScreen: typeof staffScreen = (path, render) =>
  staffScreen(path, async (client, session) =>
    runtime().headless ? (
      <EmptyState icon={LuPlug} heading="h1" title="This site is headless">
        It has no articles, website or shop. Its own content types are in the sidebar.
      </EmptyState>
    ) : (
      render(client, session)
    ),
  );
