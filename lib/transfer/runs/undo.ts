import { CmsError, deedsOf, findReferrers, recordAudit, type Context, type Deed } from "@/lib/cms";
import { reasonFor } from "../import-error";
import { writeInBatches, type Step } from "../load/batches";
import { cameAlong, markUndone } from "../load/ledger";
import type { Progress } from "../load/loader";
import { KEPT_LINES } from "../report";
import { importActor } from "./actor";
import { withHeartbeat } from "./heartbeat";
import { isBusy, readImport, saveRecord, type ImportRecord } from "./records";

export interface Undone {
  /** New entries, now in the bin. */
  binned: number;
  /** Changed entries, now as they were before. */
  restored: number;
  /** Entries that could not be taken back, or not wholly. */
  failed: number;
  notes: { type: string; documentId: string; title: string | null; message: string }[];
}

const IN_USE = "It stays, because other content now uses it.";
const EDITED = "It was edited after the import. That version is in its history.";

async function isInUse(tx: Context, { type, documentId }: Deed): Promise<boolean> {
  const { referrers } = await findReferrers(tx, new Map([[type, [documentId]]]));
  return referrers.some(({ binned }) => !binned);
}

class Undoing {
  readonly undone: Undone = { binned: 0, restored: 0, failed: 0, notes: [] };
  /** One that clashes with another's present value may fit once the others have been taken back. */
  private readonly refused: Deed[] = [];

  constructor(
    private readonly ctx: Context,
    private readonly record: ImportRecord,
  ) {}

  /** What was new goes first, to free its unique values. Tags and files go last, when it is clear who needs them. */
  async run(afterTurn: () => Promise<void>): Promise<void> {
    const turns = [this.steps("new"), this.steps("changed"), this.steps("came along"), this.lastTries()];
    for (const steps of turns) await writeInBatches(this.ctx, steps, afterTurn);
  }

  private async *steps(wanted: "new" | "changed" | "came along"): AsyncGenerator<Step> {
    const { ctx, record } = this;
    for (const type of ctx.model.types.values())
      for await (const deed of deedsOf(ctx, { actor: ctx.actor, since: record.startedAt }, type)) {
        if (deed.isNew === (wanted === "changed")) continue;
        const isExtra = deed.isNew && (await cameAlong(ctx, type.uid, deed.documentId));
        if (isExtra !== (wanted === "came along")) continue;
        yield { write: (tx) => this.takeBack(tx, deed, isExtra), fail: () => void this.refused.push(deed) };
      }
  }

  private async *lastTries(): AsyncGenerator<Step> {
    for (const deed of this.refused)
      yield {
        write: (tx) => this.takeBack(tx, deed, false),
        fail: (error) => this.fail(deed, [reasonFor(error)]),
      };
  }

  private async takeBack(tx: Context, deed: Deed, isExtra: boolean): Promise<() => void> {
    if (isExtra && !deed.isBinned && (await isInUse(tx, deed))) return () => this.note(deed, IN_USE);
    const leftOut = await deed.takeBack(tx);
    await markUndone(tx, deed.documentId);
    return () => {
      this.undone[deed.isNew ? "binned" : "restored"]++;
      if (deed.isEditedSince) this.note(deed, EDITED);
      if (leftOut.length > 0) this.fail(deed, leftOut);
    };
  }

  private fail(deed: Deed, messages: string[]): void {
    this.undone.failed++;
    this.note(deed, messages.join(" "));
  }

  private note({ type, documentId, title }: Deed, message: string): void {
    if (this.undone.notes.length < KEPT_LINES)
      this.undone.notes.push({ type: type.route, documentId, title, message });
  }
}

function obstacleTo({ state, dryRun }: ImportRecord): string | undefined {
  if (dryRun) return "was a dry run, which changed nothing";
  if (state === "undone") return "has been undone already";
  return isBusy(state) ? `is still ${state === "running" ? "running" : "being undone"}` : undefined;
}

async function undo(
  ctx: Context,
  record: ImportRecord,
  onProgress?: (progress: Progress) => void,
): Promise<Undone> {
  // As the import's own actor, so that webhooks hear one event and a later import may bring the entries back.
  const undoing = new Undoing(
    ctx.as({ ...importActor(record.id), name: `Undo of import ${record.id}` }),
    record,
  );
  const { undone } = undoing;
  const { created = 0, updated = 0 } = record.report?.counts ?? {};
  function progress(): Progress {
    const items = undone.binned + undone.restored;
    return { items, share: created + updated > 0 ? Math.min(1, items / (created + updated)) : null };
  }
  try {
    const work = () => undoing.run(async () => onProgress?.(progress()));
    await withHeartbeat(ctx, record.id, () => ({ progress: progress() }), work);
  } catch (error) {
    await saveRecord(ctx, record.id, {
      state: "failed",
      failure: { message: "The undo ended early. Undo it again." },
    });
    throw error;
  }
  await saveRecord(ctx, record.id, { state: "undone", undone, failure: null });
  return undone;
}

/** Moves what an import made to the bin, and returns what it changed to the version before. Resolves once begun. */
export async function startUndo(
  ctx: Context,
  id: number,
  onProgress?: (progress: Progress) => void,
): Promise<{ finished: Promise<Undone> }> {
  const record = await ctx.transaction(async (tx) => {
    const found = await readImport(tx, id);
    const obstacle = obstacleTo(found);
    if (obstacle) throw new CmsError("ConflictError", `Import ${id} ${obstacle}.`);
    await saveRecord(tx, id, { state: "undoing", progress: null });
    await recordAudit(tx, { action: "import.undo", subject: found.name, details: { id } });
    return found;
  });
  return { finished: undo(ctx, record, onProgress) };
}
