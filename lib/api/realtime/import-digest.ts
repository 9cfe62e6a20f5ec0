import type { LoggedEvent } from "@/lib/cms";

const TOLD_ONE_BY_ONE = 25;
const DIGEST_MS = 2000;

/** Past its first few writes, an import is told as no more than which types have changed, every few seconds. */
export class ImportDigest {
  /** By uid, whether any of its changes was to what is live. */
  private readonly changed = new Map<string, boolean>();
  private count = 0;
  private countAtLastDigest = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly tell: (uid: string, isLive: boolean) => void) {}

  /** Answers whether it has taken the event, which is then not to be told by itself. */
  absorbs({ actor, uid, published, withdrawn }: LoggedEvent): boolean {
    if (actor.via !== "import") return false;
    this.timer ??= setInterval(() => this.digest(), DIGEST_MS).unref();
    if (++this.count <= TOLD_ONE_BY_ONE) return false;
    this.changed.set(uid, this.changed.get(uid) || published || withdrawn);
    return true;
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.count = 0;
  }

  private digest(): void {
    for (const [uid, isLive] of this.changed) this.tell(uid, isLive);
    this.changed.clear();
    if (this.count === this.countAtLastDigest) this.stop();
    this.countAtLastDigest = this.count;
  }
}
