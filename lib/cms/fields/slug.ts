import slugify from "@sindresorhus/slugify";

const SLUG_LENGTH = 96;

/** Empty if the text has no Latin spelling. */
export function toSlug(text: string): string {
  return slugify(text.normalize("NFC"), { decamelize: false }).slice(0, SLUG_LENGTH).replace(/-$/, "");
}
