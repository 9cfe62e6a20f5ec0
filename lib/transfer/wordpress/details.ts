import { plainText } from "../html/tree";
import type { Details } from "../posts/post";
import { readDate } from "../posts/read-date";
import type { Note } from "../source";
import type { DateOrder } from "../text/parse-date";
import { readBody } from "./body/read-body";
import { metaOf, type Item } from "./item";
import type { Survey } from "./survey";

const KNOWN_TAXONOMIES = /^(category|post_tag|post_format)$/;
/** WordPress hides fields that begin with an underscore, and keeps these for itself. */
const INTERNAL_FIELDS = /^(_|enclosure$|footnotes$)/;

function countLeftOut({ terms, meta }: Item, { leftOut }: Survey): void {
  for (const { taxonomy } of terms) {
    if (!KNOWN_TAXONOMIES.test(taxonomy))
      leftOut.add(`"${taxonomy}" term`, "Only categories and tags are imported");
  }
  const fields = meta.filter(([key, value]) => value && !INTERNAL_FIELDS.test(key));
  leftOut.add("custom field", "An article has no place for custom fields", fields.length);
}

export function detailsOf(item: Item, survey: Survey, order: DateOrder | undefined, note: Note): Details {
  countLeftOut(item, survey);
  const coverId = metaOf(item, "_thumbnail_id") ?? "";
  const cover = survey.attachments.get(coverId);
  if (Number(coverId) > 0 && !cover)
    note(
      "file",
      `Its featured image, attachment ${coverId}, is not in the export. Export "All content" to include it.`,
    );

  const body = readBody(item.content, {
    attachment: (id) => survey.attachments.get(id),
    attachedTo: (id = item.id) =>
      survey.attached.get(id)?.toSorted((a, b) => a.menuOrder - b.menuOrder) ?? [],
    pattern: (id) => survey.patterns.get(id),
    footnotes: metaOf(item, "footnotes"),
    report: (message) => note("template", message),
  });
  return {
    kind: item.type === "page" ? "page" : "post",
    body,
    cover,
    excerpt: plainText(item.excerpt),
    createdAt: undefined,
    updatedAt: readDate(item.dates.modified, order),
    ...survey.terms.of(item, survey.home, note),
  };
}
