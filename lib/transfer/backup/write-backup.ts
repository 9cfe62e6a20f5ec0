import { PassThrough, type Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { layoutOf, SetupError, uploadKeys, type Database, type DatabaseLayout } from "@/lib/cms";
import { writeTar, type TarInput } from "../archive";
import {
  contentOf,
  projectContents,
  tableContents,
  uploadContents,
  type Content,
  type Tally,
} from "./contents";
import { Checksum, CHECKSUM, FORMAT, MANIFEST, type Manifest } from "./format";
import type { BackedUpSite } from "./site";
import { writeWhole } from "./write-whole";

export interface Backup extends Tally {
  file: string;
  bytes: number;
}

async function* withChecksum(contents: AsyncIterable<Content>): AsyncGenerator<TarInput> {
  const checksum = new Checksum();
  for await (const { path, size, body } of contents)
    yield { path, content: { size, body: checksum.add(path, size, body) } };
  yield { path: CHECKSUM, content: checksum.finish() };
}

function manifestOf({ ctx, release }: BackedUpSite, database: DatabaseLayout): Content {
  const manifest: Manifest = { format: FORMAT, release, createdAt: ctx.now().toISOString(), database };
  return contentOf(MANIFEST, JSON.stringify(manifest));
}

async function* databaseContents(
  site: BackedUpSite,
  snapshot: Database,
  tally: Tally,
): AsyncGenerator<Content> {
  const layout = await layoutOf(snapshot);
  if (!layout) throw new SetupError("There is no site to back up. Check DATA_DIR and DATABASE_URL.");
  yield manifestOf(site, layout);
  yield* tableContents(snapshot, layout, tally);
  yield* projectContents(site.builtProject);
}

/** Everything in the database is of one moment. The snapshot ends before the uploads, which may take long. */
function archiveOf(site: BackedUpSite, tally: Tally): { bytes: Readable; done: Promise<void> } {
  const contents = new PassThrough({ objectMode: true, highWaterMark: 1 });
  const bytes = writeTar(withChecksum(contents));
  bytes.on("close", () => contents.destroy());
  const done = site.ctx.db
    .snapshot(async (snapshot) => {
      await pipeline(databaseContents(site, snapshot, tally), contents, { end: false });
      return uploadKeys(snapshot);
    })
    .then((keys) => pipeline(uploadContents(site.ctx, keys, tally), contents))
    .catch((error: Error) => void bytes.destroy(error));
  return { bytes, done };
}

/** Writes the whole site to `file`, beside whatever else is reading and writing it. */
export async function writeBackup(site: BackedUpSite, file: string, signal?: AbortSignal): Promise<Backup> {
  const tally: Tally = { rows: 0, files: 0, missingFiles: [] };
  const size = await writeWhole(file, async (output) => {
    const { bytes, done } = archiveOf(site, tally);
    // Uploads are most of the bytes, and will not shrink.
    const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 });
    await pipeline(bytes, gzip, output, { signal }).finally(() => done);
  });
  return { file, bytes: size, ...tally };
}
