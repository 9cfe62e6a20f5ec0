import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { StudioModel } from "@/lib/client";
import type { TokenChange } from "@/lib/client/studio/token-changes";
import { describeAction } from "../audit/wording";
import { documentPath } from "../content/addresses";
import { useModel } from "../content/model-context";
import { listed, nameOf } from "../wording";

const OBSTACLES: Record<NonNullable<TokenChange["obstacle"]>, string> = {
  purged: "It is gone for good.",
  "binned-by-other": "Someone else has since moved it to the bin.",
  "history-pruned": "Its history no longer goes back that far.",
};

export function nameOfChange(
  { types, components }: StudioModel,
  { uid, documentId, title }: TokenChange,
): string {
  const shape = [...types, ...components].find((one) => one.uid === uid);
  if (documentId === null) return `The layout of ${shape?.label ?? uid}`;
  return shape && "kind" in shape && shape.kind === "singleType" ? shape.label : nameOf({ name: title });
}

function ChangeRow({ change, onRevert }: { change: TokenChange; onRevert: () => void }) {
  const model = useModel();
  const { uid, documentId, locale, actions, lastAt, reverted, inBin, obstacle, laterEditors } = change;
  const type = model.types.find((one) => one.uid === uid);
  const name = nameOfChange(model, change);
  const canOpen = type?.hasRoutes && documentId !== null && !inBin && obstacle !== "purged";
  const done = actions.map(describeAction).map((words, index) => (index > 0 ? words.toLowerCase() : words));
  return (
    <Row>
      <td>
        <p className="truncate font-medium" title={name}>
          {canOpen ? (
            <Link href={documentPath(type, change)} className="hover:underline">
              {name}
            </Link>
          ) : (
            name
          )}
        </p>
        <p className="mt-0.5 text-xs text-muted">
          {[documentId && type?.label, locale, listed([...new Set(done)])].filter(Boolean).join(" · ")}
        </p>
        {obstacle && !reverted && <p className="mt-0.5 text-xs text-danger">{OBSTACLES[obstacle]}</p>}
        {!obstacle && laterEditors.length > 0 && (
          <p className="mt-0.5 text-xs wrap-anywhere text-warning">Edited since by {listed(laterEditors)}</p>
        )}
      </td>
      <td className="text-muted @max-xl:hidden">
        <Time value={lastAt} recent clock />
      </td>
      <td className="text-right">
        {reverted && <Badge tone="success">Reverted</Badge>}
        {!reverted && !obstacle && (
          <Button variant="quiet" aria-label={`Revert ${name}`} onClick={onRevert}>
            Revert
          </Button>
        )}
      </td>
    </Row>
  );
}

export function ChangeTable(props: {
  changes: TokenChange[];
  onRevert: (change: TokenChange) => void;
}): ReactNode {
  const head = (
    <>
      <th>What</th>
      <th className="w-48 @max-xl:hidden">Last changed</th>
      <th className="w-23">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <Table label="Changes" head={head}>
      {props.changes.map((change) => (
        <ChangeRow key={change.key} change={change} onRevert={() => props.onRevert(change)} />
      ))}
    </Table>
  );
}
