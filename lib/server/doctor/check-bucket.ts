import { randomUUID } from "node:crypto";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { s3FileStore, type S3Settings } from "@/lib/cms";
import { fault, ok, reasonOf, warning, type Finding } from "./finding";

type Store = ReturnType<typeof s3FileStore>;

const REMEDIES: [RegExp, string][] = [
  [/NoSuchBucket/, "Create the bucket, or mend S3_BUCKET."],
  [/InvalidAccessKeyId|SignatureDoesNotMatch/, "Check S3_ACCESS_KEY_ID, S3_SECRET_ACCESS_KEY and S3_REGION."],
  [/AccessDenied/, "Let the key put, get and delete objects, and list the bucket."],
  [/RequestTimeTooSkewed/, "Set this machine's clock."],
];
const OTHERWISE = "Check S3_ENDPOINT, S3_REGION and S3_PATH_STYLE, and that the store is running.";

/** Does all that the site will do, with a file of its own. */
async function tryOut(store: Store): Promise<void> {
  const key = `doctor-${randomUUID()}`;
  const folder = await mkdtemp(join(tmpdir(), "masthead-doctor-"));
  await writeFile(join(folder, key), key)
    .then(() => store.put(key, join(folder, key)))
    .finally(() => rm(folder, { recursive: true }));
  try {
    const content = await store.open(key);
    if (!content || (await text(content.read())) !== key)
      throw new Error("It did not give back what it was given.");
  } finally {
    await store.remove(key);
  }
  if (await store.open(key)) throw new Error("It kept a file that it was told to remove.");
}

/** Uploads from before the bucket was set are no longer served from the disk. */
async function checkLeftBehind(store: Store, uploads: string): Promise<Finding[]> {
  const names = (await readdir(uploads).catch(() => [])).filter((name) => !name.startsWith("."));
  for (const name of new Set([...names.slice(0, 1), ...names.slice(-1)])) {
    if (await store.open(name)) continue;
    const remedy = "Copy that folder's files into the bucket, under S3_PREFIX if it is set.";
    return [warning(`${uploads} holds files that the bucket lacks, such as ${name}.`, remedy)];
  }
  return [];
}

export async function checkBucket(settings: S3Settings, uploads: string): Promise<Finding[]> {
  const store = s3FileStore(settings, uploads);
  const bucket = `The bucket ${settings.bucket} at ${settings.endpoint}`;
  try {
    await tryOut(store);
    return [
      ok(`${bucket} stores, gives back and removes files.`),
      ...(await checkLeftBehind(store, uploads)),
    ];
  } catch (error) {
    const reason = reasonOf(error);
    const remedy = REMEDIES.find(([pattern]) => pattern.test(reason))?.[1] ?? OTHERWISE;
    return [fault(`${bucket} cannot be used: ${reason}`, remedy)];
  }
}
