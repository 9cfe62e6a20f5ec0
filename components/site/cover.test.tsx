import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import type { MediaFile } from "@/lib/client";
import { Cover } from "./cover";

test("a cover is offered only in sizes of its own shape", () => {
  const formats = {
    thumbnail: { url: "/square.png", width: 150, height: 150 },
    small: { url: "/small.png", width: 500, height: 333 },
  };
  const file = { url: "/x.png", mime: "image/png", width: 1000, height: 667, formats } as MediaFile;
  expect(renderToStaticMarkup(<Cover file={file} sizes="100vw" />)).toContain(
    'srcSet="/small.png 500w, /x.png 1000w"',
  );
});
