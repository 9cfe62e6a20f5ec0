import type { AnyDocument, Client, DocumentAddress, FieldModel } from "@/lib/client";
import { failedWith, reasonFor } from "../../api";
import type { Draft } from "./draft";
import { refusalsIn } from "./refusals";
import { isRefusal, sendChanges } from "./send-changes";
import { Store } from "./store";
import { isEmpty } from "./values";

export type Command =
  "autosave" | "save" | "saveRest" | "publish" | "unpublish" | "discard" | "restore" | "saveAsNew" | "reload";

/** What stands in the way of every save, until it is out of the way. */
export type Obstacle = { kind: "gone" | "signed-out" } | { kind: "cut-off"; reason: string };

export interface SaverState {
  running?: Command | undefined;
  obstacle?: Obstacle | undefined;
}

export interface SaverEvents {
  /** Someone else's changes have come in. */
  onNews(fields: FieldModel[], entry: AnyDocument): void;
  onDone(command: Command): void;
  onFailed(command: Command, reason: string): void;
}

class Gone extends Error {}
class Declined extends Error {}

/** Makes a draft's requests one at a time, so that a writer never conflicts with themselves. */
export class Saver extends Store<SaverState> {
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly draft: Draft,
    private readonly client: Client,
    private place: Omit<DocumentAddress, "type">,
    private readonly events: SaverEvents,
  ) {
    super({});
  }

  get address(): DocumentAddress {
    const { type } = this.draft;
    return {
      ...this.place,
      type,
      documentId: this.draft.getState().entry?.documentId ?? this.place.documentId,
    };
  }

  /** Never where a save would go live, nor before the writer has asked for a new document to be created. */
  get autosaves(): boolean {
    return this.draft.type.drafts && this.#hasAddress;
  }

  /** Settles once the commands that have been given so far have run. */
  get idle(): Promise<unknown> {
    return this.#queue;
  }

  /** Waits for earlier commands. Answers whether this one worked, which for a save means all of it. */
  run(command: Command): Promise<boolean> {
    const turn = this.#queue.then(() => this.#execute(command));
    this.#queue = turn;
    return turn;
  }

  get #hasAddress(): boolean {
    return this.draft.type.kind === "singleType" || this.address.documentId !== null;
  }

  async #execute(command: Command): Promise<boolean> {
    this.set({ running: command });
    try {
      await this.#perform(command);
      this.set({ running: undefined, obstacle: undefined });
      this.events.onDone(command);
      const { refusals, clashes } = this.draft.getState();
      return isEmpty(refusals) && isEmpty(clashes);
    } catch (error) {
      this.set({ running: undefined, obstacle: this.#obstacleOf(error, command) });
      const isOnlySaving = command === "autosave" || command === "save" || command === "reload";
      const isExplained = error instanceof Gone || (isOnlySaving && !isRefusal(error));
      if (!isExplained) this.events.onFailed(command, reasonFor(error));
      return false;
    }
  }

  #obstacleOf(error: unknown, command: Command): Obstacle | undefined {
    const { obstacle } = this.getState();
    if (error instanceof Gone) return { kind: "gone" };
    if (isRefusal(error) || error instanceof Declined) return command === "restore" ? obstacle : undefined;
    if (failedWith(error, 401)) return { kind: "signed-out" };
    // A look for news that failed has stopped nothing.
    return command === "reload" ? obstacle : { kind: "cut-off", reason: reasonFor(error) };
  }

  #perform(command: Command): Promise<unknown> {
    const steps: Record<Command, () => Promise<unknown>> = {
      autosave: () => this.#save({ autosave: true }),
      save: () => this.#save(),
      saveRest: () => this.#save({ inPart: true }),
      publish: () => this.#publish(),
      unpublish: () => this.#unpublish(),
      discard: () => this.#discard(),
      restore: () => this.#restore(),
      saveAsNew: () => this.#saveAsNew(),
      reload: () => this.#catchUp(),
    };
    return steps[command]();
  }

  async #save({ autosave = false, inPart = this.autosaves } = {}): Promise<void> {
    const { draft } = this;
    // A save whose answer was lost may have been stored.
    if (!isEmpty(draft.getState().sent) || this.getState().obstacle) await this.#catchUp();
    if (!autosave) draft.forgetRefusals();
    const how = {
      address: () => this.address,
      catchUp: () => this.#catchUp(),
      autosave,
      inPart,
      creates: !autosave,
    };
    await sendChanges(draft, { ...how, client: this.client.content });
  }

  async #catchUp({ quietly = false } = {}): Promise<void> {
    if (!this.#hasAddress) return;
    const entry = await this.client.content.open(this.address);
    if (!entry && this.draft.getState().entry) throw new Gone();
    const news = entry ? this.draft.rebase(entry) : [];
    if (entry && news.length > 0 && !quietly) this.events.onNews(news, entry);
  }

  async #act(action: "publish" | "unpublish" | "discard-draft", ifRevision?: number): Promise<void> {
    try {
      await this.client.content.act(this.address, action, ifRevision);
    } catch (error) {
      if (!failedWith(error, 404, 412)) throw error;
      await this.#catchUp();
      throw new Declined("Someone else has just changed it. Look at their changes, then try again.");
    }
  }

  async #publish(): Promise<void> {
    const { draft } = this;
    await this.#save();
    const { values } = draft;
    const { entry, refusals, clashes } = draft.getState();
    if (!isEmpty(refusals) || !isEmpty(clashes))
      throw new Declined("Some of your changes are not saved yet.");
    await this.#act("publish", entry?.editorial.revision).catch((error: unknown) => {
      draft.refuse(refusalsIn(draft.model, draft.type, values, error), values);
      throw error;
    });
    await this.#catchUp({ quietly: true });
  }

  async #unpublish(): Promise<void> {
    await this.#act("unpublish");
    await this.#catchUp({ quietly: true });
  }

  async #discard(): Promise<void> {
    const { edits, entry } = this.draft.getState();
    await this.#act("discard-draft", entry?.editorial.revision);
    this.draft.drop(edits);
    await this.#catchUp({ quietly: true });
  }

  async #restore(): Promise<void> {
    const { type, documentId, locale } = this.address;
    // Whoever binned it may have restored it already.
    if (documentId && !(await this.client.content.open(this.address))) {
      await this.client.bin.restore({ route: type.route, documentId, locale }).catch((error: unknown) => {
        throw failedWith(error, 404)
          ? new Declined("It has been deleted for ever. Save it as a new one.")
          : error;
      });
    }
    await this.#save();
  }

  async #saveAsNew(): Promise<void> {
    this.place = { ...this.place, documentId: null };
    this.draft.detach();
    await this.#save();
  }
}
