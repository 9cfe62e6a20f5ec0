import { useRef, type ReactNode } from "react";
import { LuPlus, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { moved, SortableList } from "../../fields/sortable-list";
import type { MenuLink } from "./site-values";

const MOST_LINKS = 12;

interface MenuFieldProps {
  links: MenuLink[];
  /** The paths of the values that were refused, such as `navigation.0.url`. */
  refused: string[];
  onChange: (links: MenuLink[]) => void;
}

// Focus alone would leave a new link beneath the bar that its adding brings up.
function enter(input: HTMLInputElement | null) {
  input?.focus();
  input?.scrollIntoView({ block: "nearest" });
}

export function MenuField({ links, refused, onChange }: MenuFieldProps): ReactNode {
  const added = useRef(0);
  const edit = (link: MenuLink, change: Partial<MenuLink>) =>
    onChange(links.map((one) => (one === link ? { ...link, ...change } : one)));
  const errorAt = (index: number, part: string, message: string) =>
    refused.includes(`navigation.${index}.${part}`) ? message : undefined;
  return (
    <fieldset className="min-w-0">
      <legend className="text-[0.8125rem] font-medium">Navigation</legend>
      <p className="mt-0.5 mb-2 text-xs text-muted">
        The menu at the top of each page. While it is empty, it shows the fullest categories and the shop
        (/shop).
      </p>
      <SortableList
        label="Menu links"
        entries={links}
        keyOf={({ key }) => key}
        nameOf={({ label }) => label || "the new link"}
        onMove={(key, to) => onChange(moved(links, (link) => link.key === key, to))}
      >
        {(link, { handle }, index) => (
          <div className="mb-2 flex items-start gap-1.5">
            {handle && <div className="mt-1">{handle}</div>}
            <TextField
              hideLabel
              label={`Label ${index + 1}`}
              placeholder="Label"
              required
              maxLength={60}
              ref={link.key.startsWith("new") ? enter : undefined}
              value={link.label}
              onChange={({ target }) => edit(link, { label: target.value })}
              error={errorAt(index, "label", "Enter a label.")}
              className="min-w-0 flex-2"
            />
            <TextField
              hideLabel
              label={`Address ${index + 1}`}
              placeholder="/articles/about"
              required
              spellCheck={false}
              value={link.url}
              onChange={({ target }) => edit(link, { url: target.value })}
              error={errorAt(index, "url", "Start with /, https:// or mailto:, and use no spaces.")}
              className="min-w-0 flex-3"
            />
            <IconButton
              label={`Remove link ${index + 1}`}
              icon={LuX}
              onClick={() => onChange(links.filter((one) => one !== link))}
            />
          </div>
        )}
      </SortableList>
      <Button
        icon={LuPlus}
        disabled={links.length >= MOST_LINKS}
        onClick={() => onChange([...links, { key: `new ${++added.current}`, label: "", url: "" }])}
      >
        Add a link
      </Button>
    </fieldset>
  );
}
