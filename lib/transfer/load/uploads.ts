import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import {
  discardFiles,
  downloadFile,
  FILE_UID,
  identify,
  registerFile,
  standingOf,
  type Context,
} from "@/lib/cms";
import { digestOf } from "../bytes";
import { hasSignature } from "../file-types";
import { ImportError, reasonFor } from "../import-error";
import type { FileRequest, Run } from "../reader";
import type { Reporter } from "../report";
import { asStoredFile, isRemote, markOf, type Note, type StoredFile } from "../source";
import { findLine, recordLine } from "./ledger";
import { adoptPaths } from "./old-paths";
import { receiveImported } from "./receive-imported";

/** Damaged files are often alike, all empty or all one error page, so an export's are told apart by their hashes. */
async function contentKey(path: string, name: string, exportedHash: string | undefined): Promise<string> {
  const digest = await digestOf(createReadStream(path), "base64url");
  return exportedHash && !hasSignature((await identify(path, name)).mime)
    ? markOf(digest, exportedHash)
    : digest;
}

/** A file that an undo moved to the bin comes back, at the address that it had. */
async function revive(ctx: Context, documentId: string): Promise<void> {
  const files = ctx.documents(FILE_UID);
  if ((await standingOf(ctx, files.type, { documentId, locale: "" }))?.binnedBy)
    await files.restore(documentId);
}

async function findFile(ctx: Context, key: string): Promise<StoredFile | undefined> {
  const line = await findLine(ctx, FILE_UID, key);
  if (line?.undone) await revive(ctx, line.documentId);
  const file = line && (await ctx.documents(FILE_UID).findOne(line.documentId));
  return file ? asStoredFile(file) : undefined;
}

/** Stores each file once, however many entries, names and imports it comes by. */
export class Uploads {
  /** Why each address could not be fetched, so that a dead host is not asked again for every post. */
  private readonly failures = new Map<string, string>();
  private readonly adopted = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly reporter: Reporter,
  ) {}

  async file(request: FileRequest, note: Note): Promise<StoredFile | undefined> {
    const file = await this.obtain(request, note);
    const paths = request.oldPaths?.filter((path) => !this.adopted.has(path)) ?? [];
    if (file && paths.length > 0) {
      await this.run.ctx.transaction((tx) => adoptPaths(tx, FILE_UID, file.documentId, paths));
      for (const path of paths) this.adopted.add(path);
    }
    return file;
  }

  private async obtain(request: FileRequest, note: Note): Promise<StoredFile | undefined> {
    const { address, content, keys = isRemote(address) && !content ? [markOf(address)] : [] } = request;
    try {
      if (typeof content === "string")
        return await this.remember(keys, await this.fromPath(content, request, note));
      if (content) return await this.fromStream(content, { name: basename(address), ...request }, note);
      const earlier = await this.recall(keys);
      if (earlier) return earlier;
      if (isRemote(address) && this.run.options.fetchMedia)
        return await this.remember(keys, await this.fromHost(request, note));
      note(
        "file",
        `${address} is ${isRemote(address) ? "on another site, and was not fetched" : "not among the files"}.`,
      );
      return undefined;
    } catch (error) {
      const failure = `${address} was not uploaded. ${reasonFor(error)}`;
      const earlier = await this.recall(keys);
      // A note on "file" counts as a file that the entry lacks.
      if (earlier) note("other", `${failure} The copy from an earlier import stays.`);
      else note("file", failure);
      return earlier;
    }
  }

  private async recall(keys: string[]): Promise<StoredFile | undefined> {
    for (const key of keys) {
      const earlier = await findFile(this.run.ctx, key);
      if (earlier)
        return this.remember(
          keys.filter((other) => other !== key),
          earlier,
        );
    }
    return undefined;
  }

  private async remember(keys: string[], file: StoredFile): Promise<StoredFile> {
    const { ctx, location } = this.run;
    for (const key of keys)
      if ((await findLine(ctx, FILE_UID, key))?.documentId !== file.documentId)
        await recordLine(ctx, FILE_UID, { key, source: location, documentId: file.documentId });
    return file;
  }

  private async fromHost(request: FileRequest, note: Note): Promise<StoredFile> {
    const { ctx } = this.run;
    const failure = this.failures.get(request.address);
    if (failure) throw new ImportError(failure);
    try {
      return await downloadFile(ctx, request.address, ({ name, content }) =>
        this.fromStream(content, { ...request, name: request.name ?? name }, note),
      );
    } catch (error) {
      this.failures.set(request.address, reasonFor(error));
      throw error;
    }
  }

  private async fromStream(content: Readable, request: FileRequest, note: Note): Promise<StoredFile> {
    const path = join(this.run.scratch, randomUUID());
    try {
      await pipeline(content, createWriteStream(path));
      return await this.fromPath(path, request, note);
    } finally {
      await rm(path, { force: true });
    }
  }

  /** Resizing is slow, so it comes before the transaction, which a running server would have to wait for. */
  private async fromPath(path: string, request: FileRequest, note: Note): Promise<StoredFile> {
    const { ctx, location } = this.run;
    const { name = basename(path), alternativeText, caption, exportedHash } = request;
    const key = await contentKey(path, name, exportedHash);
    const earlier = await findFile(ctx, key);
    if (earlier) return earlier;

    const received = await receiveImported(ctx, path, name, exportedHash !== undefined);
    let isNew = false;
    try {
      if (received.flaw && (await this.recall(request.keys ?? []))) throw new ImportError("It is damaged.");
      isNew = await ctx.transaction(async (tx) => {
        if (await findFile(tx, key)) return false;
        const { documentId } = await registerFile(tx, received, { alternativeText, caption });
        await recordLine(tx, FILE_UID, { key, source: location, documentId });
        return true;
      });
    } finally {
      if (!isNew) await discardFiles(ctx, [received]);
    }
    if (received.flaw) note("other", `${request.address}: ${received.flaw}`);
    if (isNew) this.reporter.addExtra({ route: "files", singular: "file" }, name);
    return (await findFile(ctx, key)) as StoredFile;
  }
}
