import {
  CmsError,
  discardFiles,
  FILE_UID,
  receiveFile,
  registerFile,
  type Context,
  type Entry,
} from "@/lib/cms";
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { ImportError } from "../import-error";
import type { StoredFile } from "../source";
import { Ledger } from "./ledger";

/** What a dry run answers for a new file. No article may be linked to it. */
const STAND_IN: StoredFile = { id: 0, url: "/uploads/", mime: "image/*" };

async function fingerprintOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("base64url");
}

function stored({ id, url, mime }: Entry): StoredFile {
  return { id, url: String(url), mime: String(mime) };
}

/** Stores each file once, however many articles, names and imports it comes by. */
export class Uploads {
  /** The name of each file that this import added, by its fingerprint. */
  readonly added = new Map<string, string>();
  private readonly ledger: Ledger;

  constructor(
    private readonly ctx: Context,
    source: string,
    private readonly dryRun: boolean,
  ) {
    this.ledger = new Ledger(FILE_UID, source);
  }

  async upload(path: string, alternativeText?: string): Promise<StoredFile> {
    const fingerprint = await fingerprintOf(path);
    const earlier = await this.find(this.ctx, fingerprint);
    if (earlier) return earlier;
    if (this.dryRun) {
      if (!this.added.has(fingerprint)) this.added.set(fingerprint, basename(path));
      return STAND_IN;
    }
    return this.store(path, fingerprint, alternativeText).catch((error: unknown) => {
      throw error instanceof CmsError ? new ImportError(error.message, { cause: error }) : error;
    });
  }

  private async find(ctx: Context, fingerprint: string): Promise<StoredFile | undefined> {
    const documentId = await this.ledger.find(ctx, fingerprint);
    const file = documentId && (await ctx.documents(FILE_UID).findOne(documentId));
    return file ? stored(file) : undefined;
  }

  /** Resizing is slow, so it comes before the transaction, which a running server would have to wait for. */
  private async store(path: string, fingerprint: string, alternativeText?: string): Promise<StoredFile> {
    const received = await receiveFile(this.ctx, { name: basename(path), content: createReadStream(path) });
    let isKept = false;
    try {
      if (received.facts.mime === "text/plain") {
        throw new ImportError("It holds only text. If it is a Git LFS pointer, run git lfs pull.");
      }
      const { file, isNew } = await this.ctx.transaction(async (tx) => {
        const fromAnotherImport = await this.find(tx, fingerprint);
        if (fromAnotherImport) return { file: fromAnotherImport, isNew: false };
        const entry = await registerFile(tx, received, { alternativeText });
        await this.ledger.record(tx, { fingerprint, likenesses: [] }, entry.documentId);
        return { file: stored(entry), isNew: true };
      });
      isKept = isNew;
      if (isNew) this.added.set(fingerprint, received.name);
      return file;
    } finally {
      if (!isKept) await discardFiles(this.ctx, [received]);
    }
  }
}
