import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Context } from "@/lib/cms";
import { AmbiguityError, reasonFor } from "../import-error";
import type { ImportOptions } from "../options";
import type { FileRequest, Finish, Item, Naming, Related, Run } from "../reader";
import type { Reporter } from "../report";
import type { Note, Remark, StoredFile } from "../source";
import { writeInBatches, type Step } from "./batches";
import { includeStep } from "./include";
import { itemStep } from "./item-step";
import { findLine, recordLine } from "./ledger";
import { Names } from "./names";
import { Uploads } from "./uploads";

export interface Progress {
  /** How many items have been dealt with. */
  items: number;
  /** From 0 to 1, if the reader can tell. */
  share: number | null;
  /** Nothing is being stored yet, and `items` counts what has been read. */
  isFirstPass?: boolean;
}

/** How long the work between transactions keeps a server's other requests waiting. */
const BUSY_MS = 10;

interface Setting extends Pick<Run, "options" | "location" | "scratch"> {
  reporter: Reporter;
  /** Called often, and outside any transaction. By throwing, it stops the import. */
  onProgress(progress: Progress): Promise<void>;
}

export class Loader implements Run {
  readonly options: ImportOptions;
  readonly location: string;
  readonly scratch: string;
  private readonly reporter: Reporter;
  private readonly names: Names;
  private readonly uploads: Uploads;
  private share: number | null = null;
  private partsSurveyed = 0;
  private busySince = performance.now();

  constructor(
    readonly ctx: Context,
    private readonly setting: Setting,
  ) {
    ({
      options: this.options,
      location: this.location,
      scratch: this.scratch,
      reporter: this.reporter,
    } = setting);
    this.names = new Names(ctx);
    this.uploads = new Uploads(this, this.reporter);
  }

  get format(): string {
    return this.reporter.report.format;
  }

  set format(format: string) {
    this.reporter.report.format = format;
  }

  load(items: AsyncIterable<Item> | Iterable<Item>): Promise<void> {
    return this.write(items, (item) => itemStep(this, this.reporter, item));
  }

  finish(steps: AsyncIterable<Finish> | Iterable<Finish>): Promise<void> {
    return this.write(steps, async (step) =>
      (await findLine(this.ctx, step.uid, step.key))?.unfinished ? this.finishStep(step) : undefined,
    );
  }

  include(uid: string, wanted: Related[]): Promise<void> {
    const { type } = this.ctx.documents(uid);
    const works = wanted.map((one) => ({ origin: type.route, one }));
    return this.write(works, async ({ one }) => includeStep(this, this.reporter, type, one));
  }

  async find(uid: string, key: string, tx = this.ctx): Promise<string | undefined> {
    return (await findLine(tx, uid, key))?.documentId;
  }

  async reserve(uid: string, key: string, wanted: Naming): Promise<Naming> {
    await this.giveWay();
    return this.names.reserve(uid, key, wanted);
  }

  file(request: FileRequest, note: Note): Promise<StoredFile | undefined> {
    return this.uploads.file(request, note);
  }

  readonly surveyed = async (): Promise<void> => {
    await this.setting.onProgress({ items: ++this.partsSurveyed, share: null, isFirstPass: true });
    await this.giveWay();
  };

  progress(done: number, total: number): void {
    this.share = total > 0 ? Math.min(1, done / total) : null;
  }

  skip(origin: string, reason: string): void {
    this.reporter.add("skipped", { origin, reason });
  }

  refuse(origin: string, reason: unknown): void {
    this.reporter.add("refused", { origin, reason: typeof reason === "string" ? reason : reasonFor(reason) });
    if (reason instanceof AmbiguityError) this.reporter.ask(reason.question);
  }

  noteFor(origin: string): Note {
    return (topic, message) => this.reporter.add("notes", { origin, topic, message });
  }

  private finishStep(step: Finish): Step {
    const remarks: Remark[] = [];
    return {
      write: async (tx) => {
        const line = await findLine(tx, step.uid, step.key);
        if (!line?.unfinished) return undefined;
        await step.write(tx, line.documentId, (topic, message) => void remarks.push({ topic, message }));
        await recordLine(tx, step.uid, { ...line, unfinished: 0 });
        return () => this.reporter.addNotes(step.origin, remarks);
      },
      fail: (error) => this.refuse(step.origin, error),
    };
  }

  /** Neither SQLite's calls nor the converters yield by themselves. */
  private async giveWay(): Promise<void> {
    if (performance.now() - this.busySince < BUSY_MS) return;
    await letOthersRun();
    this.busySince = performance.now();
  }

  private tellProgress(): Promise<void> {
    const { created, updated, alreadyImported, skipped, refused } = this.reporter.report.counts;
    return this.setting.onProgress({
      items: created + updated + alreadyImported + skipped + refused,
      share: this.share,
    });
  }

  private write<Work extends { origin: string }>(
    works: AsyncIterable<Work> | Iterable<Work>,
    prepare: (work: Work) => Promise<Step | undefined>,
  ): Promise<void> {
    return writeInBatches(this.ctx, this.stepsOf(works, prepare), () => this.tellProgress());
  }

  private async *stepsOf<Work extends { origin: string }>(
    works: AsyncIterable<Work> | Iterable<Work>,
    prepare: (work: Work) => Promise<Step | undefined>,
  ): AsyncIterable<Step> {
    for await (const work of works) {
      await this.giveWay();
      const step = await prepare(work).catch((error: unknown) => this.refuse(work.origin, error));
      if (step) yield step;
      else await this.tellProgress();
    }
  }
}
