"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuSearchX, LuUserPlus, LuUsers } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { Page } from "@/lib/client";
import type { Member, MemberRole } from "@/lib/client/studio/members";
import { api } from "../../api";
import type { ListParams } from "../../list/list-params";
import { Results } from "../../list/results";
import { SearchBox } from "../../list/search-box";
import { useListNavigation } from "../../list/use-list-navigation";
import { useReferrerCheck } from "../../references/use-referrer-check";
import { useChange } from "../../use-change";
import { quoted } from "../../wording";
import { SettingsPage } from "../settings-page";
import { MemberDialog } from "./member-dialog";
import { MemberTable } from "./member-table";

interface MemberSettingsProps {
  params: ListParams;
  page: Page<Member>;
  /** Null for someone who may only look. */
  roles: MemberRole[] | null;
}

export function MemberSettings({ params, page, roles }: MemberSettingsProps): ReactNode {
  const navigation = useListNavigation(params);
  const change = useChange();
  const { confirmBinning, dialog } = useReferrerCheck();
  const [members, show] = useOptimistic(page.data);
  const [editing, setEditing] = useState<{ member?: Member }>();
  const { pagination } = page.meta;

  function bin({ id, documentId, username }: Member) {
    const what = quoted({ name: username });
    confirmBinning({ uid: "plugin::users-permissions.user", documentIds: [documentId], what }, () =>
      change({
        optimistically: () => show((all) => all.filter((one) => one.id !== id)),
        send: () => api.staff.members.moveToBin(id),
        done: `${what} moved to the bin.`,
        failed: `${what} could not be moved to the bin.`,
        undo: {
          send: () => api.staff.members.restore(documentId),
          done: `${what} restored.`,
          failed: `${what} could not be restored.`,
        },
      }),
    );
  }

  const add = roles && (
    <Button variant="primary" icon={LuUserPlus} onClick={() => setEditing({})}>
      Add member
    </Button>
  );
  return (
    <SettingsPage
      title="Members"
      description="Readers with an account. They sign in through the API, never to the studio."
      action={add}
    >
      {pagination.total === 0 && !params.q ? (
        <EmptyState icon={LuUsers} heading="h3" title="No members yet">
          Whoever registers through the API appears here.
        </EmptyState>
      ) : (
        <>
          <SearchBox
            label="Search members"
            value={navigation.params.q}
            onSearch={(q) => navigation.show({ q })}
            className="max-w-sm"
          />
          <Results
            pagination={pagination}
            loading={navigation.loading}
            onPage={(to) => navigation.show({ page: to })}
          >
            {pagination.total === 0 ? (
              <EmptyState icon={LuSearchX} heading="h3" title="No members match">
                Try a part of a name or of an email address.
              </EmptyState>
            ) : (
              <MemberTable
                members={members}
                actions={roles ? { edit: (member) => setEditing({ member }), bin } : undefined}
              />
            )}
          </Results>
        </>
      )}
      {editing && roles && (
        <MemberDialog member={editing.member} roles={roles} onClose={() => setEditing(undefined)} />
      )}
      {dialog}
    </SettingsPage>
  );
}
