import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listHref, loadPage, parseListParams, type SearchParams } from "@/components/studio/list/list-params";
import { MemberSettings } from "@/components/studio/settings/members/member-settings";
import { isAdmin } from "@/components/studio/settings/navigation";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Members" };

export default async function MembersPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const params = parseListParams(await props.searchParams);
  return settingsScreen(
    listHref("/admin/settings/members", params),
    async ({ staff: { members } }, session) => {
      const withRoles = isAdmin(session);
      const [page, roles] = await Promise.all([
        loadPage(params.page, (pagination) =>
          members.list({ ...pagination, words: params.q.trim(), withRoles }),
        ),
        withRoles ? members.roles() : null,
      ]);
      return <MemberSettings params={params} page={page} roles={roles} />;
    },
  );
}
