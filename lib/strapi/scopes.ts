import { AsyncLocalStorage } from "node:async_hooks";
import { keepUncached, type Actor, type Context } from "@/lib/cms";
import type { Exchange } from "./http/exchange";

const MAX_DEPTH = 100;

interface Scope {
  ctx: Context;
  exchange: Exchange | undefined;
  parent: Scope | undefined;
  depth: number;
  isOpen: boolean;
  /** Settles when every call made in this scope's transaction has. */
  queue: Promise<unknown>;
}

/** Project code may do anything, as in Strapi, but history still names whoever set it off. */
function onBehalfOf(caller: Actor): Actor {
  return { ...caller, role: "system", trusted: true, principal: caller.principal ?? caller };
}

/**
 * Strapi's functions take no context, so the caller, the request and the transaction travel beside
 * the code. A call made from a hook thus joins the write that would otherwise keep it waiting for ever.
 */
export class Scopes {
  private readonly storage = new AsyncLocalStorage<Scope | undefined>();
  /** The engine outside any transaction. Unset while `register` runs. */
  root: Context | undefined;

  get exchange(): Exchange | undefined {
    return this.storage.getStore()?.exchange;
  }

  /** For the model, the settings and the caller. Anything that touches the database goes through `use`. */
  get context(): Context {
    const ctx = this.storage.getStore()?.ctx ?? this.root;
    if (!ctx) throw new Error("The database is not open until register() is over: use bootstrap().");
    return ctx;
  }

  /** Calls that `work` forgot to await finish before this does, and later ones get a transaction of their own. */
  async within<Result>(ctx: Context, work: () => Result, exchange = this.exchange): Promise<Awaited<Result>> {
    // Nobody can say what an answer depends on once a project's code has had a hand in it.
    keepUncached();
    const parent = this.innermostOpen();
    const depth = (parent?.depth ?? 0) + 1;
    if (depth > MAX_DEPTH) throw new Error("A lifecycle hook or a middleware keeps setting itself off.");
    const scope: Scope = { ctx, exchange, parent, depth, isOpen: true, queue: Promise.resolve() };
    try {
      return await this.storage.run(scope, work);
    } finally {
      for (let awaited; awaited !== scope.queue;) await (awaited = scope.queue);
      scope.isOpen = false;
    }
  }

  /** For work that is no part of whichever request or write happened to schedule it. */
  afresh<Result>(actor: Actor, work: () => Result): Promise<Awaited<Result>> {
    return this.storage.run(undefined, () => this.within(this.context.as(actor), work));
  }

  /** In a transaction, calls take turns: it has one connection, and its savepoints must nest. */
  async use<Result>(work: (ctx: Context) => Promise<Result>): Promise<Result> {
    const actor = onBehalfOf(this.context.actor);
    const scope = this.innermostOpen();
    const ctx = (scope?.ctx ?? this.root ?? this.context).as(actor);
    if (!scope || ctx.db === this.root?.db) return work(ctx);
    const turn = scope.queue.then(() => this.within(ctx, () => work(ctx)));
    scope.queue = turn.catch(() => undefined);
    return turn;
  }

  transaction<Result>(work: (tx: Context) => Promise<Result>): Promise<Result> {
    return this.use((ctx) => ctx.transaction((tx) => this.within(tx, () => work(tx))));
  }

  private innermostOpen(): Scope | undefined {
    let scope = this.storage.getStore();
    while (scope && !scope.isOpen) scope = scope.parent;
    return scope;
  }
}
