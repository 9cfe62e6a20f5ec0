import { z } from "zod";
import { asText } from "../source";
import { streamJson } from "../text/stream-json";

/** Ids and dates were numbers before Ghost 1, and switches are numbers in exports from SQLite. */
const text = z
  .union([z.string(), z.number(), z.boolean()])
  .transform((value) => String(value).replaceAll("\0", ""))
  .catch("");
const isOn = text.transform((value) => /^(true|1)$/i.test(value));
/** A document is JSON within a string, but some tools write it out. */
const document = z.unknown().optional();

const named = { id: text, name: text, slug: text };

const ROWS = {
  posts: z.object({
    ...{
      id: text,
      uuid: text,
      title: text,
      slug: text,
      type: text,
      page: isOn,
      status: text.transform((value) => value.trim().toLowerCase()),
    },
    // What cannot be read must not pass for "public".
    visibility: z
      .unknown()
      .optional()
      .transform((value) =>
        asText(value ?? "public")
          .trim()
          .toLowerCase(),
      ),
    ...{ html: text, lexical: document, mobiledoc: document, markdown: text, plaintext: text },
    ...{ custom_excerpt: text, feature_image: text, image: text, author_id: text },
    ...{ feature_image_alt: text, feature_image_caption: text, email_only: isOn },
    ...{ created_at: text, updated_at: text, published_at: text },
    ...{ codeinjection_head: text, codeinjection_foot: text },
  }),
  posts_meta: z.object({
    post_id: text,
    feature_image_alt: text,
    feature_image_caption: text,
    email_only: isOn,
  }),
  tags: z.object({ ...named, description: text, visibility: text }),
  users: z.object({ ...named, bio: text }),
  posts_tags: z.object({ post_id: text, tag_id: text, sort_order: text.transform(Number) }),
  posts_authors: z.object({ post_id: text, author_id: text, sort_order: text.transform(Number) }),
  settings: z.object({ key: text, value: text }),
};

type Table = keyof typeof ROWS;
export type Row<Name extends Table> = z.infer<(typeof ROWS)[Name]>;
export type Post = Row<"posts">;

/** `position` counts a table's rows from 1. */
export type Found = { position: number } & (
  | { [Name in Table]: { table: Name; row: Row<Name> } }[Table]
  | { table: "other"; name: string }
  | { table: "damaged"; name: string }
);

/** Every row of an export, whether or not it is wrapped in `db`. */
export async function* readRows(chunks: AsyncIterable<string>): AsyncGenerator<Found> {
  for await (const { path, value } of streamJson(chunks, ["$.db.*.data.*.*", "$.data.*.*", "$.*.data.*.*"])) {
    const [name, position] = [String(path.at(-2)), Number(path.at(-1)) + 1];
    const parsed = Object.hasOwn(ROWS, name) ? ROWS[name as Table].safeParse(value) : undefined;
    if (parsed?.success) yield { table: name, row: parsed.data, position } as Found;
    else yield { table: parsed ? "damaged" : "other", name, position };
  }
}
