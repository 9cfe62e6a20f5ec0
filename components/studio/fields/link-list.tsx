import { useState, type ReactNode } from "react";
import { LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { linksIn, type Link } from "../editor/draft/values";
import type { Change } from "./form-context";
import { moved, SMALL_BUTTON, SortableList } from "./sortable-list";

const AT_FIRST = 10;
const EACH_TIME = 50;

interface LinkListProps {
  label: string;
  links: Link[];
  /** Undefined when the list cannot be edited. */
  change: Change | undefined;
  /** Where the focus goes once the button that had it has been removed. */
  controlId: string;
  children: (link: Link) => ReactNode;
}

export function withLinks(links: Link[], added: Link[]): Link[] {
  const known = new Set(links.map(({ documentId }) => documentId));
  return [...links, ...added.filter(({ documentId }) => !known.has(documentId))];
}

/** A field's links in their order. Of thousands it draws the first few, and finds the others by name. */
export function LinkList({ label, links, change, controlId, children }: LinkListProps): ReactNode {
  // A list that grows a little past the limit while it is open shows what was added.
  const [limit, setLimit] = useState(links.length > AT_FIRST * 2 ? AT_FIRST : EACH_TIME);
  const [words, setWords] = useState("");
  if (links.length === 0) return null;
  const wanted = words.trim().toLowerCase();
  const matches = wanted ? links.filter(({ title }) => title.toLowerCase().includes(wanted)) : links;
  const unshown = matches.length - limit;

  const move = (key: string, to: number) =>
    change?.((current) => moved(linksIn(current), ({ documentId }) => documentId === key, to));

  function remove(link: Link) {
    change?.((current) => linksIn(current).filter(({ documentId }) => documentId !== link.documentId));
    document.getElementById(controlId)?.focus();
  }

  return (
    <div className="mt-2 space-y-1">
      {(links.length > AT_FIRST * 2 || words) && (
        <TextField
          label={`Find among the chosen ${label}`}
          hideLabel
          type="search"
          placeholder={`Find among these ${links.length.toLocaleString("en")}`}
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
      )}
      <SortableList
        label={`Chosen ${label}`}
        entries={matches.slice(0, limit)}
        length={links.length}
        keyOf={(link) => link.documentId}
        nameOf={(link) => link.title}
        onMove={change && !wanted ? move : undefined}
        className="space-y-1"
      >
        {(link, { handle, arrows }) => (
          <div className="flex min-h-8 items-center rounded-lg bg-sunken p-0.5 text-sm">
            {handle ?? <span className="w-2 shrink-0" />}
            <div className="flex min-w-0 grow items-center gap-2 pr-1">{children(link)}</div>
            {arrows}
            {change && (
              <IconButton
                label={`Remove ${link.title}`}
                icon={LuX}
                onClick={() => remove(link)}
                className={SMALL_BUTTON}
              />
            )}
          </div>
        )}
      </SortableList>
      {matches.length === 0 && <p className="px-2 py-1.5 text-xs text-muted">None of them match.</p>}
      {unshown > 0 && (
        <Button variant="quiet" className="w-full" onClick={() => setLimit(limit + EACH_TIME)}>
          Show more ({unshown.toLocaleString("en")} left)
        </Button>
      )}
    </div>
  );
}
