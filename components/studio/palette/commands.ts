import type { IconType } from "react-icons";
import { LuCornerDownRight, LuFile, LuGlobe, LuImage, LuPlus, LuSettings } from "react-icons/lu";
import type { HighlightPart, Outline, StudioModel } from "@/lib/client";
import { documentPath, editableTypes, titleOf } from "../content/addresses";
import { settingsPagesFor } from "../settings/navigation";
import { destinationsOf, type Visit } from "../shell/navigation";
import { inSentence } from "../wording";

/** A line in the palette: an address to go to, or something to run. */
export interface Command {
  key: string;
  label: string;
  /** What kind of thing it is, shown at the end of the line. */
  kind: string;
  icon: IconType;
  target: string | (() => void);
  highlights?: HighlightPart[] | undefined;
}

function command(kind: string, label: string, icon: IconType, target: Command["target"]): Command {
  return { key: `${kind} ${label}`, kind, label, icon, target };
}

/** Whatever a screen offers in a bar marked `data-commands`, and the signed-in person's own buttons. */
export function buttonsOnScreen(): Command[] {
  const usable = "[data-commands] :is(button, a[href]):not(:disabled, [aria-disabled=true], dialog *)";
  return [...document.querySelectorAll<HTMLElement>(usable)].map((button) =>
    command("Action", (button.ariaLabel ?? button.textContent).trim(), LuCornerDownRight, () =>
      button.click(),
    ),
  );
}

export function studioCommands(visit: Visit, newArticle: () => void): Command[] {
  const creatable = editableTypes(visit.model).filter(
    ({ kind, rights }) => kind === "collectionType" && rights.create,
  );
  return [
    ...destinationsOf(visit).map(({ label, icon, href }) => command("Go to", label, icon, href)),
    ...creatable.map((type) => {
      const isArticle = !visit.headless && type.route === "articles";
      return command(
        "Action",
        `New ${inSentence(type.label)}`,
        LuPlus,
        isArticle ? newArticle : documentPath(type),
      );
    }),
    ...settingsPagesFor(visit.session).map(({ label, href }) => command("Settings", label, LuSettings, href)),
    ...(visit.headless ? [] : [command("Action", "View website", LuGlobe, () => window.open("/"))]),
  ];
}

export function documentCommands({ types }: StudioModel, found: Outline[]): Command[] {
  // A cover is often named like its article, which is then the one that Enter should open.
  const isFile = ({ route }: Outline) => Number(route === "files");
  return found
    .toSorted((a, b) => isFile(a) - isFile(b))
    .flatMap(({ route, entry }) => {
      const type = types.find((candidate) => candidate.route === route);
      if (!type) return [];
      return {
        key: `${route} ${entry.id}`,
        label: titleOf(type, entry),
        kind: entry.locale ? `${type.label} · ${entry.locale}` : type.label,
        highlights: entry.highlights?.[type.titleField ?? ""],
        ...(type.hasRoutes
          ? { icon: LuFile, target: documentPath(type, entry) }
          : { icon: LuImage, target: `/admin/media?file=${entry.documentId}` }),
      };
    });
}

function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Those in which each typed word begins one, once each; a label that begins with what was typed comes first. */
export function matching(commands: Command[], typed: string): Command[] {
  const words = folded(typed).split(/\s+/);
  const begins = ({ label }: Command) => Number(folded(label).startsWith(folded(typed)));
  return commands
    .filter(({ key }, index) => commands.findIndex((other) => other.key === key) === index)
    .filter(({ kind, label }) => words.every((word) => folded(` ${kind} ${label}`).includes(` ${word}`)))
    .sort((a, b) => begins(b) - begins(a));
}
