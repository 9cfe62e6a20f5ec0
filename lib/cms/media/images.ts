import { stat } from "node:fs/promises";
import { join } from "node:path";
import { CmsError } from "../errors";
import { limits } from "../limits";
import { removeLocation } from "./remove-location";

/** Strapi's sizes: each is a box that the image is fitted into. */
const formatSizes = {
  thumbnail: [245, 156],
  small: [500, 500],
  medium: [750, 750],
  large: [1000, 1000],
} as const;

const RESIZED = ["image/jpeg", "image/png", "image/webp", "image/avif", "image/tiff"];
const MEASURED = [...RESIZED, "image/gif", "image/svg+xml"];
// To be measured, a drawing is parsed whole, into many times its size.
const LARGEST_MEASURED_SVG = 2 ** 21;
const LARGE_PIXELS = 16_000_000;

interface ResizedImage {
  format: string;
  path: string;
  width: number;
  height: number;
  bytes: number;
}

interface ImageFacts {
  width: number | null;
  height: number | null;
  resized: ResizedImage[];
}

let turn: Promise<unknown> = Promise.resolve();

/** A progressive or interlaced image is decoded whole, so large ones take turns. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = turn.then(work);
  turn = result.catch(() => undefined);
  return result;
}

async function measureAndResize(path: string, mime: string, scratch: string): Promise<ImageFacts> {
  // Loaded on first use: it costs time and memory that a server without uploads need not pay.
  const { default: sharp } = await import("sharp");
  sharp.cache(false);
  const metadata = await sharp(path, { limitInputPixels: false }).metadata();
  const { width, height } = metadata.autoOrient;
  if (mime !== "image/svg+xml" && width * height > limits.imagePixels) {
    throw new CmsError(
      "PayloadTooLargeError",
      `An image has at most ${limits.imagePixels / 1e6} million pixels.`,
    );
  }

  await removeLocation(path, metadata);
  if (!RESIZED.includes(mime) || (metadata.pages ?? 1) > 1) return { width, height, resized: [] };

  const resized: ResizedImage[] = [];
  for (const [format, [boxWidth, boxHeight]] of Object.entries(formatSizes)) {
    if (width <= boxWidth && height <= boxHeight) continue;
    const output = join(scratch, format);
    const resize = sharp(path, { autoOrient: true, failOn: "error" }).resize(boxWidth, boxHeight, {
      fit: "inside",
    });
    const made = await (width * height > LARGE_PIXELS
      ? inTurn(() => resize.toFile(output))
      : resize.toFile(output));
    resized.push({ format, path: output, width: made.width, height: made.height, bytes: made.size });
  }
  return { width, height, resized };
}

/** Measures an image, removes its location, and writes its smaller sizes into `scratch`. Other files are left alone. */
export async function processImage(path: string, mime: string, scratch: string): Promise<ImageFacts> {
  const nothing = { width: null, height: null, resized: [] };
  if (!MEASURED.includes(mime)) return nothing;
  if (mime === "image/svg+xml" && (await stat(path)).size > LARGEST_MEASURED_SVG) return nothing;
  return measureAndResize(path, mime, scratch).catch((cause: unknown) => {
    if (cause instanceof CmsError) throw cause;
    if (mime === "image/svg+xml") return nothing;
    throw new CmsError(
      "ValidationError",
      "This image is damaged or cut off, and cannot be read.",
      {},
      { cause },
    );
  });
}
