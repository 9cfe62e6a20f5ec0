import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { authorizeAdmin, type Context } from "@/lib/cms";
import type { Detected } from "./detect";
import { AmbiguityError, ImportError, reasonFor } from "./import-error";
import { Loader, type Progress } from "./load/loader";
import type { ImportOptions } from "./options";
import { emptyReport, Reporter, type LineListener, type Report } from "./report";
import { importActor } from "./runs/actor";
import { withHeartbeat } from "./runs/heartbeat";
import { openRecord, saveRecord, type ImportRecord } from "./runs/records";

interface ImportRequest extends ImportOptions {
  /** The path is a passing copy, so only its name says which source it is. */
  isUpload?: boolean;
  /** Stops the import between two transactions. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  onLine?: LineListener;
}

interface StartedImport {
  /** Of its record. */
  id: number;
  /** It fills as the import runs, and so also says how far one came that ended early. */
  report: Report;
  finished: Promise<void>;
}

const WITHOUT_HOOKS =
  "A dry run runs no lifecycles or middleware, so it shows nothing that those would change.";

class StoppedError extends ImportError {
  constructor() {
    super("The import was stopped. Import the same file again to go on from there.");
  }
}

/** Messages name a file as its sender knows it, and not by the folders that it passes through here. */
function withoutFolders(error: unknown, folders: string[]): unknown {
  if (error instanceof ImportError)
    for (const folder of folders) error.message = error.message.replaceAll(folder + sep, "");
  return error;
}

function failureOf(error: unknown): ImportRecord["failure"] {
  try {
    return {
      message: reasonFor(error),
      question: error instanceof AmbiguityError ? error.question : undefined,
    };
  } catch {
    return { message: "Masthead met an error of its own. The server's log has the details." };
  }
}

interface Job {
  id: number;
  detected: Detected;
  reporter: Reporter;
  scratch: string;
  request: ImportRequest;
}

function read(ctx: Context, { id, detected, reporter, scratch, request }: Job): Promise<void> {
  const { isUpload: _, signal, onProgress, onLine: __, ...options } = request;
  const { report } = reporter;
  if (options.dryRun && ctx.plugins.some(({ documents }) => documents))
    reporter.addNotes("the project", [{ topic: "other", message: WITHOUT_HOOKS }]);
  let progress: Progress = { items: 0, share: null };
  const standing = () => ({ progress, report: { ...emptyReport(report), counts: report.counts } });
  return withHeartbeat(ctx, id, standing, (stop) => {
    async function follow(latest: Progress): Promise<void> {
      progress = latest;
      onProgress?.(latest);
      if (stop.aborted || signal?.aborted) throw new StoppedError();
    }
    const setting = { options, location: report.source, scratch, reporter, onProgress: follow };
    const load = (site: Context) => detected.reader.read(detected.path, new Loader(site, setting));
    return options.dryRun ? ctx.rehearse(importActor(id), load) : load(ctx.as(importActor(id)));
  });
}

async function finish(ctx: Context, job: Job, passingFolders: string[]): Promise<void> {
  const { report } = job.reporter;
  try {
    await read(ctx, job);
    await saveRecord(ctx, job.id, { state: "done", report });
  } catch (error) {
    const failure = failureOf(withoutFolders(error, passingFolders));
    const state = error instanceof StoppedError || failure?.question ? "stopped" : "failed";
    // If even this fails, the record falls silent and reads as interrupted.
    await saveRecord(ctx, job.id, { state, report, failure }).catch(() => undefined);
    throw error;
  }
}

/** Detects the format of a file or folder, and begins to bring in what is new or has changed. Admins only. */
export async function startImport(
  ctx: Context,
  path: string,
  request: ImportRequest = {},
): Promise<StartedImport> {
  authorizeAdmin(ctx);
  // The readers and their libraries would add a third to the start of every server.
  const { checkTypes, detectWithin } = await import("./detect");
  if (request.encoding) (await import("./text/decode-text")).checkEncoding(request.encoding);
  const folder = await realpath(await mkdtemp(join(tmpdir(), "masthead-import-")));
  const cleanUp = () => rm(folder, { recursive: true, force: true });
  const passingFolders = [folder, ...(request.isUpload ? [dirname(path)] : [])];
  try {
    const detected = await detectWithin(path, request, join(folder, basename(path)));
    checkTypes(detected, request, ctx.model);
    const { dryRun = false } = request;
    const source = request.isUpload ? basename(path) : await realpath(path);
    const scratch = await mkdtemp(join(folder, "scratch-"));
    const id = await openRecord(ctx, basename(path), dryRun);
    const report = {
      ...emptyReport({ format: detected.reader.format, source, dryRun }),
      id: dryRun ? null : id,
    };
    const job = { id, detected, scratch, request, reporter: new Reporter(report, request.onLine) };
    return { id, report, finished: finish(ctx, job, passingFolders).finally(cleanUp) };
  } catch (error) {
    await cleanUp();
    throw withoutFolders(error, passingFolders);
  }
}

export async function importPath(ctx: Context, path: string, request: ImportRequest = {}): Promise<Report> {
  const { report, finished } = await startImport(ctx, path, request);
  await finished;
  return report;
}
