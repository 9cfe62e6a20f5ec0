import slugify from "@sindresorhus/slugify";

const SLUG_LENGTH = 96;
const PLAIN_WORDS = /^[a-z\d]+([ _-][a-z\d]+)*$/i;

/** Empty if the text has no Latin spelling. */
export function toSlug(text: string): string {
  // The library tries two thousand letters in turn, which plain words need not wait for.
  const slug = PLAIN_WORDS.test(text)
    ? text.toLowerCase().replace(/[ _]/g, "-")
    : slugify(text.normalize("NFC"), { decamelize: false });
  return slug.slice(0, SLUG_LENGTH).replace(/-$/, "");
}
