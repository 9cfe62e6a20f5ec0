import type { Root } from "hast";
import { visit } from "unist-util-visit";
import type { Picture } from "@/lib/client";

/** The text's column, which is `MEASURE` in tailwind.config.ts. */
const COLUMN_PIXELS = 608;

/** Keeps room for each library image, and offers its other sizes. One that its author has sized is left alone. */
export function rehypePictures(pictures: readonly Picture[]): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", ({ tagName, properties }) => {
      const picture = tagName === "img" && pictures.find(({ src }) => src === properties.src);
      if (!picture || properties.width || properties.height) return;
      const { width, height, sources } = picture;
      Object.assign(properties, { width, height });
      if (sources.length < 2) return;
      const drawn = Math.min(width, COLUMN_PIXELS);
      properties.srcSet = sources.map((source) => `${source.url} ${source.width}w`).join(", ");
      properties.sizes = `(min-width: ${drawn}px) ${drawn}px, 100vw`;
    });
}
