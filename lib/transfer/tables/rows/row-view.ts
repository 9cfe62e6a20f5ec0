import { ImportError } from "../../import-error";
import type { ContentItem } from "../../reader";
import { isBlank, keyOf, quoted, textOf, type Row } from "../formats/table";
import type { Values } from "../values/values";
import { booleanOf } from "../values/words";
import type { Attribute, Fact, Target } from "./columns";

export const TIMESTAMPS = ["createdAt", "updatedAt", "publishedAt"] as const;

/** `modified` is the draft of an entry whose published version stands in an earlier row. */
type Status = ContentItem["status"] | "modified";

const STATUSES: [Status, RegExp][] = [
  ["published", /^(publish(ed)?|public|live|active|online|visible|true|yes|1)$/],
  ["draft", /^(draft|unpublished|private|hidden|inactive|archived|pending|scheduled|future|false|no|0)$/],
  ["binned", /^(bin(ned)?|trash(ed)?|deleted)$/],
  ["modified", /^modified$/],
];

/** One row, by what its cells mean. */
export class RowView {
  constructor(
    readonly row: Row,
    readonly chosen: Map<Target, string>,
    readonly values: Values,
  ) {}

  cell(target: Target): unknown {
    const column = this.chosen.get(target);
    return column === undefined ? undefined : this.row.cells.get(column);
  }

  text(target: Target): string | undefined {
    return textOf(this.cell(target)) || undefined;
  }

  *fields(): Iterable<{ field: Attribute; column: string; cell: unknown }> {
    for (const [field, column] of this.chosen)
      if (typeof field !== "string") yield { field, column, cell: this.row.cells.get(column) };
  }

  timestamps(): NonNullable<ContentItem["timestamps"]> {
    const published = this.flag("published") === undefined ? this.moment("published") : undefined;
    const [createdAt, updatedAt, publishedAt = published] = TIMESTAMPS.map((fact) => this.moment(fact));
    return { createdAt: createdAt ?? publishedAt, updatedAt, publishedAt };
  }

  /** Published, unless a column says otherwise. As in Strapi, an empty `publishedAt` does. */
  status(): Status {
    const word = this.text("status");
    const [stated] = STATUSES.find(([, words]) => words.test(keyOf(word ?? ""))) ?? [];
    if (word && !stated) throw new ImportError(`The status ${quoted(word)} is neither published nor draft.`);
    if (stated && stated !== "published") return stated;
    const isEmpty = (fact: Fact): boolean => this.chosen.has(fact) && isBlank(this.cell(fact));
    const isDraft = this.values.read(this.chosen.get("draft") ?? "", "boolean", this.cell("draft")) === true;
    if (isDraft || this.flag("published") === false) return "draft";
    const isStated = stated ?? this.text("published");
    return !isStated && (isEmpty("publishedAt") || isEmpty("published")) ? "draft" : "published";
  }

  private flag(fact: Fact): boolean | undefined {
    return booleanOf(this.cell(fact));
  }

  moment(target: Target): string | undefined {
    const value = this.values.read(this.chosen.get(target) ?? "", "datetime", this.cell(target));
    return typeof value === "string" ? value : undefined;
  }
}
