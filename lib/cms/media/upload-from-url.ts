import { posix } from "node:path";
import { unescape } from "node:querystring";
import { Readable } from "node:stream";
import { z } from "zod";
import { parseForm } from "../access/parse-form";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import { CmsError } from "../errors";
import { limits } from "../limits";
import type { Entry } from "../query/query";
import { FILE_UID } from "../schema/model";
import { discardFiles, receiveFile, registerFile } from "./upload-file";

const TIMEOUT_MS = 60_000;

const form = z.strictObject({
  url: z.string("url must be the address of a file.").trim(),
  /** By default, the last part of the address. */
  name: z.string("name must be text.").trim().nullish(),
  alternativeText: z.string("alternativeText must be text.").nullish(),
  caption: z.string("caption must be text.").nullish(),
  folderId: z.int("folderId must be the id of a folder.").nullish(),
});

/** Visitors and members may be allowed to send files, but never to direct the server's own requests. */
export function mayFetchFiles({ actor }: Context): boolean {
  return actor.kind !== "anonymous" && actor.kind !== "member";
}

function nameIn({ pathname, hostname }: URL): string {
  return (
    unescape(posix.basename(pathname))
      .replaceAll(/[\p{Cc}/\\]/gu, "_")
      .slice(-200) || hostname
  );
}

/** Hands the file at an address to `take`, as it arrives through the guarded fetcher. */
export function downloadFile<Result>(
  ctx: Context,
  address: string,
  take: (file: { name: string; content: Readable }) => Promise<Result>,
): Promise<Result> {
  const caps = { maxBytes: limits.uploadBytes, timeoutMs: TIMEOUT_MS };
  return ctx.fetcher.fetch(address, caps, async ({ url, status, headers, body }) => {
    if (status !== 200)
      throw new CmsError("ApplicationError", `The server at ${url.host} answered ${status}.`);
    // Usually a sign-in page, or the page that shows the picture.
    if (headers["content-type"]?.startsWith("text/html"))
      throw new CmsError(
        "ApplicationError",
        "That is the address of a web page. Give the address of the file itself.",
      );
    return take({ name: nameIn(url), content: Readable.from(body) });
  });
}

/** Adds the file at `{ url }` to the library. It waits for another host, so call it outside any transaction. */
export async function uploadFromUrl(ctx: Context, input: unknown): Promise<Entry> {
  authorize(ctx, ctx.documents(FILE_UID).type, "create");
  if (!mayFetchFiles(ctx))
    throw new CmsError("ForbiddenError", "Only staff and API tokens may upload from a URL.");
  const { url, name, ...info } = parseForm(form, input);
  const received = await downloadFile(ctx, url, (file) =>
    receiveFile(ctx, { ...file, name: name || file.name }),
  );
  return registerFile(ctx, received, info).catch(async (error: unknown) => {
    await discardFiles(ctx, [received]);
    throw error;
  });
}
