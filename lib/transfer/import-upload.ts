import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { authorizeAdmin, CmsError, invalid, invalidKey, isDictionary, limits, type Context } from "@/lib/cms";
import { AmbiguityError, ImportError } from "./import-error";
import { startImport } from "./import-path";
import { OPTIONS, type ImportOptions, type OptionSpec } from "./options";
import { withTightHeap } from "./tight-heap";

/** No option that names a place on the server's disk is taken from a request. */
function parseOptions(input: unknown): ImportOptions {
  if (!isDictionary(input)) throw invalid("options must be a JSON object.");
  const specs = new Map<string, OptionSpec>(Object.entries(OPTIONS));
  for (const [name, value] of Object.entries(input)) {
    const spec = specs.get(name);
    if (!spec || spec.isPath) throw invalidKey(name, "options");
    const fits = spec.value
      ? typeof value === "string" && spec.choices?.includes(value) !== false
      : typeof value === "boolean";
    if (!fits)
      throw invalid(
        `${name} must be ${spec.choices?.join(" or ") ?? (spec.value ? "text" : "true or false")}.`,
      );
  }
  return input;
}

function safeName(name: string): string {
  return name
    .replace(/[\p{Cc}/\\]/gu, "_")
    .replace(/^\.*$/, "upload")
    .slice(-80);
}

async function* withinLimit(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > limits.uploadBytes)
      throw new CmsError(
        "PayloadTooLargeError",
        `A file is at most ${limits.uploadBytes / 1024 / 1024} MB. The command masthead import takes any size.`,
      );
    yield chunk;
  }
}

/** Receives a file, and begins to import it in the background. Answers the import's id. The file is not kept. */
export async function importUpload(
  ctx: Context,
  upload: { name: string; content: Readable; options: unknown },
): Promise<number> {
  authorizeAdmin(ctx);
  const options = parseOptions(upload.options);
  const folder = await mkdtemp(join(tmpdir(), "masthead-upload-"));
  const cleanUp = () => rm(folder, { recursive: true, force: true });
  try {
    const path = join(folder, safeName(upload.name));
    await pipeline(upload.content, withinLimit, createWriteStream(path));
    const { id, finished } = await startImport(ctx, path, { ...options, isUpload: true });
    // What is wrong with the file stands in the import's record.
    void withTightHeap(() => finished)
      .catch((error: unknown) => error instanceof ImportError || console.error(error))
      .finally(cleanUp);
    return id;
  } catch (error) {
    await cleanUp();
    if (!(error instanceof ImportError)) throw error;
    throw invalid(error.message, error instanceof AmbiguityError ? { question: error.question } : {});
  }
}
