import { createServer, type RequestListener } from "node:http";
import { createRequire } from "node:module";
import { serveOnLoopback } from "./loopback";
import { temporaryFolder } from "./project";

const BUCKET = "media";

type S3rver = new (options: object) => {
  configureBuckets(): Promise<unknown>;
  callback(): RequestListener;
  store: { listObjects(bucket: string, options: object): Promise<{ objects: { key: string }[] }> };
};

export interface TestStore {
  settings: Record<string, string>;
  keys(): Promise<string[]>;
  /** Sees each request first, and answers whether it has dealt with it. May be replaced at any time. */
  fault: (...call: Parameters<RequestListener>) => unknown;
}

/** An S3 server on loopback with one empty bucket, until the test ends. It checks a key's id, but no signature. */
export async function startS3(): Promise<TestStore> {
  const S3rver = createRequire(import.meta.url)("@20minutes/s3rver") as S3rver;
  const directory = await temporaryFolder();
  const s3 = new S3rver({
    directory,
    silent: true,
    vhostBuckets: false,
    configureBuckets: [{ name: BUCKET }],
  });
  await s3.configureBuckets();
  const answer = s3.callback();
  const server = createServer(
    (request, response) => store.fault(request, response) || answer(request, response),
  );
  const { url } = await serveOnLoopback(server);
  const store: TestStore = {
    settings: {
      S3_ENDPOINT: url,
      S3_BUCKET: BUCKET,
      S3_ACCESS_KEY_ID: "S3RVER",
      S3_SECRET_ACCESS_KEY: "S3RVER",
    },
    keys: async () => (await s3.store.listObjects(BUCKET, { maxKeys: 1000 })).objects.map(({ key }) => key),
    fault: () => false,
  };
  return store;
}
