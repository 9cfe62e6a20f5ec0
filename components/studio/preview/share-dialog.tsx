import { useCallback, useState, useTransition, type ReactNode } from "react";
import { LuLink } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { useLoaded } from "@/components/ui/use-loaded";
import type { PreviewLink } from "@/lib/client/site/previews";
import { api, reasonFor } from "../api";

const LIFETIMES = [
  { value: "1", label: "1 hour" },
  { value: "24", label: "1 day" },
  { value: "168", label: "7 days" },
  { value: "720", label: "30 days" },
];

export function ShareDialog({ documentId, onClose }: { documentId: string; onClose: () => void }): ReactNode {
  const earlier = useLoaded(useCallback(() => api.previews.links(documentId), [documentId]));
  const [made, setMade] = useState<(PreviewLink & { url: string })[]>([]);
  const [revoked, setRevoked] = useState<string[]>([]);
  const [hours, setHours] = useState("168");
  const [failure, setFailure] = useState<unknown>();
  const [busy, startSharing] = useTransition();

  const byId = new Map([...made, ...(earlier.data ?? [])].map((link) => [link.id, link]));
  const links = [...byId.values()].filter(({ id }) => !revoked.includes(id));
  const newest = made[0] && !revoked.includes(made[0].id) ? made[0] : undefined;
  const error = failure ?? earlier.error;

  function share() {
    setFailure(undefined);
    startSharing(() =>
      api.previews.share(documentId, Number(hours)).then((link) => setMade([link, ...made]), setFailure),
    );
  }

  function revoke(id: string) {
    setFailure(undefined);
    setRevoked([...revoked, id]);
    api.previews.revoke(documentId, id).catch((reason: unknown) => {
      setFailure(reason);
      setRevoked((ids) => ids.filter((other) => other !== id));
    });
  }

  return (
    <Dialog
      title="Share a preview"
      description="Anyone with the link can read the latest draft, without an account."
      onClose={onClose}
    >
      <div className="mt-4 space-y-4">
        <div className="flex items-end gap-2">
          <SelectField
            label="Ends after"
            value={hours}
            options={LIFETIMES}
            onChange={setHours}
            className="grow"
          />
          <Button data-autofocus variant="primary" icon={LuLink} busy={busy} onClick={share}>
            Create link
          </Button>
        </div>
        {newest && (
          <CopyField
            key={newest.id}
            label="Preview link"
            hint="Copy it now: it is not shown again."
            value={newest.url}
          />
        )}
        {error !== undefined && <Notice tone="danger" title={reasonFor(error)} />}
        {links.length > 0 && (
          <ul aria-label="Links that work" className="divide-y divide-line border-t border-line text-sm">
            {links.map(({ id, createdAt, expiresAt }) => (
              <li key={id} className="flex items-center justify-between gap-3 py-2">
                <p>
                  Ends <Time value={expiresAt} clock />
                  <span className="block text-xs text-muted">
                    Made <Time value={createdAt} clock />
                  </span>
                </p>
                <Button variant="quiet" onClick={() => revoke(id)}>
                  Revoke
                </Button>
              </li>
            ))}
          </ul>
        )}
      </div>
    </Dialog>
  );
}
