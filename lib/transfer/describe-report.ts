import type { Report, TypeCounts } from "./report";
import type { Omission, Topic } from "./source";
import { commandLine, counted, figure, printable } from "./wording";

interface Item {
  origin: string;
  message: string;
}

/** With the number of origins to name for one message, since a blog can have thousands of like posts. */
const TOPICS: Record<Topic, { heading: string; limit: number }> = {
  other: { heading: "Notes", limit: 25 },
  link: { heading: "Links to pages that were not imported (kept as they are)", limit: 3 },
  field: { heading: "Fields", limit: 3 },
  template: { heading: "Template tags", limit: 25 },
  file: { heading: "Images and files that were not uploaded", limit: 25 },
  name: { heading: "Titles", limit: 25 },
  draft: { heading: "Kept as drafts", limit: 25 },
  encoding: { heading: "Encodings", limit: 25 },
  date: { heading: "Dates", limit: 25 },
  edit: { heading: "Changed in the source, and left as they are here", limit: 25 },
  access: { heading: "Who can read and do what", limit: 200 },
};

function atMost(limit: number, lines: string[]): string[] {
  if (lines.length <= limit + 1) return lines;
  return [...lines.slice(0, limit), `and ${lines.length - limit} more, which --json lists`];
}

/** One line for each origin; or, for a message that several share, the message with its origins below. */
function grouped(items: Item[], limit: number): string[] {
  const byMessage = new Map<string, string[]>();
  for (const { origin, message } of items) {
    const origins = byMessage.get(message) ?? [];
    byMessage.set(message, origins);
    origins.push(origin);
  }
  return [...byMessage].flatMap(([message, origins]) =>
    origins.length === 1
      ? `${origins[0]}: ${message}`
      : [message, ...atMost(limit, origins).map((line) => `  ${line}`)],
  );
}

function oneEach(items: Item[]): string[] {
  return items.map(({ origin, message }) => `${origin}: ${message}`);
}

function asItem({ origin, reason }: Omission): Item {
  return { origin, message: reason };
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`), ""] : [];
}

function unlisted(report: Report): string[] {
  const lists = (["skipped", "notes", "refused"] as const).filter(
    (list) => report.counts[list] > report[list].length,
  );
  return lists.map(
    (list) =>
      `Only the first ${report[list].length} of ${report.counts[list]} ${list} are shown. --json lists all.`,
  );
}

function createdOf([plural, { singular, published, draft, binned }]: [string, TypeCounts]): string[] {
  const states = [
    `${figure(published)} published`,
    counted(draft, "draft"),
    ...(binned > 0 ? [`${figure(binned)} in the bin`] : []),
  ];
  const total = published + draft + binned;
  const detail = draft + binned > 0 || plural === "articles" ? ` (${states.join(", ")})` : "";
  return total > 0 ? [counted(total, singular, plural) + detail] : [];
}

function summary({ id, dryRun, counts, types }: Report, modelFlags: string[]): string[] {
  const entries = Object.entries(types);
  const created = entries.flatMap(createdOf).join(", ") || "nothing new";
  const extras = entries.flatMap(([plural, { singular, added }]) =>
    added > 0 ? counted(added, singular, plural) : [],
  );
  const undo = commandLine(["masthead", "import", "--undo", String(id), ...modelFlags]);
  return [
    `${dryRun ? "Would import" : "Imported"} ${created}${extras.length > 0 ? `, adding ${extras.join(", ")}` : ""}.`,
    `${figure(counts.created)} created, ${figure(counts.updated)} updated, ${figure(counts.alreadyImported)} imported before, ${figure(counts.skipped)} skipped, ${figure(counts.refused)} refused.`,
    ...(dryRun ? ["This was a dry run: nothing was changed."] : []),
    ...(id !== null && entries.length > 0 ? [`To take it back: ${undo}`] : []),
  ];
}

/** The report for a terminal, where what matters most comes last and stays in view. */
export function describeReport(report: Report, modelFlags: string[] = []): string {
  const notes = Object.entries(TOPICS).flatMap(([topic, { heading, limit }]) => {
    const items = report.notes.filter((note) => note.topic === topic);
    // Hardly two posts have the same links, so grouping would not shorten those.
    return section(heading, topic === "link" ? atMost(limit, oneEach(items)) : grouped(items, limit));
  });
  const lines = [
    `${report.format} at ${report.source}`,
    "",
    ...section("Skipped", grouped(report.skipped.map(asItem), 50)),
    ...notes,
    ...section("Refused", oneEach(report.refused.map(asItem))),
    ...unlisted(report),
    ...summary(report, modelFlags),
  ];
  return printable(lines);
}
