import type { ReactNode } from "react";
import { LuArrowRight } from "react-icons/lu";
import { Badge, type Tone } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { Change, LinkChange } from "@/lib/client";
import { useModel } from "../content/model-context";
import { counted } from "../wording";
import { Marked } from "./marked";
import { TextDiff } from "./text-diff";
import { describePath } from "./wording";

const MOST_UNCHANGED_LINKS = 12;
const INSTANT = /^\d{4}-\d\d-\d\dT.*Z$/;

const ITEM_CHANGES: Record<string, { label: string; tone: Tone }> = {
  added: { label: "Added", tone: "success" },
  removed: { label: "Removed", tone: "danger" },
  moved: { label: "Moved", tone: "accent" },
};

function Value({ value, change }: { value: unknown; change: "added" | "removed" }) {
  if (value === null || value === "") return <span className="text-muted">Empty</span>;
  const text = typeof value === "boolean" ? (value ? "Yes" : "No") : String(value);
  return <Marked change={change}>{INSTANT.test(text) ? <Time value={text} clock /> : text}</Marked>;
}

function Links({ links }: { links: LinkChange[] }) {
  const changed = links.filter(({ change }) => change !== "same");
  const shown = links.length - changed.length > MOST_UNCHANGED_LINKS ? changed : links;
  return (
    <ul className="flex flex-wrap items-center gap-x-4 gap-y-2">
      {shown.map(({ documentId, change, status, title, image }) => (
        <li key={documentId} className="relative flex min-w-0 items-center gap-1.5">
          {image && <img src={image} alt="" loading="lazy" className="size-12 rounded-md object-cover" />}
          <span className="line-clamp-2 wrap-anywhere">
            <Marked change={change}>{title ?? (status === "gone" ? "Deleted since" : "Untitled")}</Marked>
          </span>
          {change === "moved" && <Badge tone="accent">Moved</Badge>}
          {status === "binned" && <Badge>In the bin</Badge>}
        </li>
      ))}
      {shown !== links && <li className="text-muted">and {counted(links.length - shown.length, "other")}</li>}
    </ul>
  );
}

function Difference({ change }: { change: Change }) {
  if (change.kind === "text") return <TextDiff parts={change.parts} />;
  if (change.kind === "links") return <Links links={change.links} />;
  if (change.kind === "item") return null;
  return (
    <p className="relative flex flex-wrap items-center gap-2 wrap-anywhere">
      {change.before !== null && (
        <>
          <Value value={change.before} change="removed" />
          <LuArrowRight aria-hidden className="size-3.5 text-muted" />
        </>
      )}
      <Value value={change.after} change="added" />
    </p>
  );
}

export function ChangeList({ route, changes }: { route: string; changes: Change[] }): ReactNode {
  const model = useModel();
  if (changes.length === 0)
    return <p className="py-12 text-center text-sm text-muted">The content is the same in both.</p>;
  return (
    <ul className="space-y-5 text-sm/6">
      {changes.map((change, index) => {
        const item = change.kind === "item" ? ITEM_CHANGES[change.change] : undefined;
        return (
          <li key={index}>
            <h3 className="mb-1 flex items-center gap-2 text-xs font-medium wrap-anywhere text-muted">
              {describePath(model, route, change.path)} {item && <Badge tone={item.tone}>{item.label}</Badge>}
            </h3>
            <Difference change={change} />
          </li>
        );
      })}
    </ul>
  );
}
