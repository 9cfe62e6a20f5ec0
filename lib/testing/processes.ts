import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { callerWith, ORIGIN, type Caller } from "./caller";

const ROOT = join(import.meta.dirname, "../..");
const CLI = JSON.stringify(pathToFileURL(join(ROOT, "dist/cli.js")));
const LAUNCH = `await (await import(${CLI})).runCli(process.argv.slice(1), { invokedFrom: process.cwd() });`;

type Settings = Record<string, string>;

interface MastheadProcess {
  pid: number;
  /** Both streams so far. */
  output(): string;
  /** Resolves to the first match in its output, and fails if it ends without one. */
  prints(pattern: RegExp): Promise<RegExpExecArray>;
  /** Its exit code, which is null if a signal ended it. */
  ended: Promise<number | null>;
  kill(signal: NodeJS.Signals): Promise<number | null>;
}

export interface ServerProcess extends MastheadProcess {
  url: string;
  /** HTTP over the network, with these headers. */
  as(credentials?: Record<string, string>): Caller;
}

let built: Promise<unknown> | undefined;

/** Runs a real `masthead` command, which is killed when the test ends. It sees no setting but those given. */
export async function spawnMasthead(args: string[], settings: Settings): Promise<MastheadProcess> {
  // This brings `dist` up to date. The pages are those of the last `npm run build`.
  await (built ??= promisify(execFile)(process.execPath, [join(ROOT, "scripts/masthead.mjs"), "--version"]));
  const child = spawn(process.execPath, ["--input-type=module", "--eval", LAUNCH, "--", ...args], {
    cwd: settings.DATA_DIR,
    env: { PATH: process.env.PATH, NODE_ENV: "production", PORT: "0", ...settings },
  });
  const streams = [child.stdout, child.stderr];
  let output = "";
  for (const stream of streams) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const ended = once(child, "close").then(([code]) => code as number | null);

  function kill(signal: NodeJS.Signals): Promise<number | null> {
    child.kill(signal);
    return ended;
  }
  onTestFinished(async () => void (await kill("SIGKILL")));
  return {
    pid: child.pid ?? NaN,
    ended,
    kill,
    output: () => output,
    prints: (pattern) =>
      new Promise((resolve, reject) => {
        function look(): void {
          const match = pattern.exec(output);
          if (match) resolve(match);
        }
        for (const stream of streams) stream.on("data", look);
        look();
        void ended.then(() => reject(new Error(`masthead ${args[0]} ended without ${pattern}:\n${output}`)));
      }),
  };
}

/** Starts a real server on a free port. `settings` are those of `storageSettings`, and any more. */
export async function startServer(settings: Settings, flags: string[] = []): Promise<ServerProcess> {
  const server = await spawnMasthead(["start", ...flags], settings);
  const [, url = ""] = await server.prints(/Masthead is running at (http:[\w/.:]+)[^\w/.:]/);
  const send = (request: Request): Promise<Response> =>
    fetch(new Request(url + request.url.slice(ORIGIN.length), request), { redirect: "manual" });
  return { ...server, url, as: (credentials = {}) => callerWith({ fetch: send }, credentials) };
}
