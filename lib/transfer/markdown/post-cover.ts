import { Fields, isData, listOf, textOf } from "./fields";
import type { PostFile } from "./post-file";

const KEYS = [
  "cover",
  "coverImage",
  "coverImg",
  "heroImage",
  "hero",
  "featuredImage",
  "featureImage",
  "image",
  "banner",
  "headerImage",
  "headerImg",
  "header.image",
  "header.overlay_image",
  "thumbnail",
  "images",
  "ogImage",
];

/** Themes name a cover in many ways, as a path or as an object; Zola and Hugo in a table of their own. */
export function postCover({ fields }: PostFile): { address: string; alt?: string } | undefined {
  const paths = KEYS.flatMap((key) => [key, `extra.${key}`, `params.${key}`]);
  const alt = fields.text(...paths.map((path) => `${path}Alt`));
  for (const value of listOf(fields.all(...paths))) {
    const cover = new Fields(isData(value) ? value : { src: textOf(value) });
    const address = cover
      .text("src", "image", "path", "url", "feature")
      ?.replace(/^\{\{\s*site\.\w+\s*\}\}/, "");
    if (address && !/^(true|false)$/.test(address)) return { address, alt: cover.text("alt") ?? alt };
  }
  return undefined;
}
