"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuKeyRound, LuPlus } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { ApiToken, Right } from "@/lib/client/studio/administration";
import { api } from "../../api";
import { CHANGES_PATH } from "../../token-changes/changes-params";
import { useChange } from "../../use-change";
import { counted, quoted } from "../../wording";
import { Expiry } from "../expiry";
import { SettingsPage } from "../settings-page";
import { TOKEN_TYPES, TokenDialog } from "./token-dialog";

function TokenRow({ token, onRevoke }: { token: ApiToken; onRevoke: () => void }) {
  const { name, type, permissions, createdAt, expiresAt } = token;
  return (
    <Row>
      <td>
        <p className="flex items-center gap-2">
          <span title={name} className="truncate font-medium">
            {name}
          </span>
          <Badge tone={type === "full-access" ? "warning" : "neutral"}>{TOKEN_TYPES[type].label}</Badge>
        </p>
        <p className="mt-0.5 text-xs text-muted">
          <Expiry at={expiresAt} />
        </p>
        {permissions.length > 0 && (
          <details className="text-xs text-muted">
            <summary className="w-fit cursor-pointer leading-6">
              {counted(permissions.length, "right")}
            </summary>
            <p className="font-mono wrap-anywhere whitespace-pre-line">{permissions.join("\n")}</p>
          </details>
        )}
      </td>
      <td className="text-muted @max-xl:hidden">
        <Time value={createdAt} />
      </td>
      <td className="text-right">
        <Link
          href={`${CHANGES_PATH}?token=${token.id}`}
          aria-label={`Changes by ${name}`}
          className={buttonClass("quiet")}
        >
          Changes
        </Link>
        <Button variant="quiet" aria-label={`Revoke ${name}`} onClick={onRevoke}>
          Revoke
        </Button>
      </td>
    </Row>
  );
}

export function TokenSettings(props: { tokens: ApiToken[]; grantable: Right[] }): ReactNode {
  const change = useChange();
  const [tokens, show] = useOptimistic(props.tokens);
  const [isCreating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<ApiToken>();

  const revoke = (token: ApiToken) =>
    change({
      optimistically: () => show((all) => all.filter(({ id }) => id !== token.id)),
      send: () => api.staff.admin.revokeToken(token.id),
      done: `${quoted(token)} was revoked.`,
      failed: `${quoted(token)} was not revoked.`,
    });

  const create = (
    <Button variant="primary" icon={LuPlus} onClick={() => setCreating(true)}>
      New token
    </Button>
  );
  const head = (
    <>
      <th>Name</th>
      <th className="w-32 @max-xl:hidden">Created</th>
      <th className="w-26 @xl:w-46">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <SettingsPage
      title="API tokens"
      description="They let a front end or a script use the API. Keep them out of code that a browser loads."
      action={create}
    >
      {tokens.length === 0 ? (
        <EmptyState icon={LuKeyRound} heading="h3" title="No tokens yet">
          Without one, a caller can do only what the Public role may.
        </EmptyState>
      ) : (
        <Table label="API tokens" head={head}>
          {tokens.map((token) => (
            <TokenRow key={token.id} token={token} onRevoke={() => setRevoking(token)} />
          ))}
        </Table>
      )}
      {isCreating && <TokenDialog grantable={props.grantable} onClose={() => setCreating(false)} />}
      {revoking && (
        <ConfirmDialog
          title={`Revoke ${quoted(revoking)}?`}
          confirmLabel="Revoke"
          onConfirm={() => revoke(revoking)}
          onClose={() => setRevoking(undefined)}
        >
          Whatever uses this token stops working at once. This cannot be undone.
        </ConfirmDialog>
      )}
    </SettingsPage>
  );
}
