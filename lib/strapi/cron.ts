import { setMaxListeners } from "node:events";
import { Cron } from "croner";
import { isDictionary, lastTimeOf, runJobOnce, SetupError, systemActor, type Dictionary } from "@/lib/cms";
import type { App, Callable } from "./app";

type Rule = string | number | Date;

interface Schedule {
  rule: Rule;
  tz?: string;
  start?: Rule;
  end?: Rule;
}

function scheduleOf(name: string, spec: unknown): Schedule {
  // The short form is a rule as the key, and a function as its value.
  const options = isDictionary(spec) ? (spec.options ?? spec) : name;
  return (isDictionary(options) ? options : { rule: options }) as unknown as Schedule;
}

/** `strapi.cron`. Unlike the engine's jobs, a task runs only at its times, and never at start. One server runs it. */
export class CronTasks {
  private readonly timers = new Map<string, Cron>();
  private readonly running = new Set<Promise<unknown>>();
  private isStarted = false;
  private stopping = new AbortController();

  constructor(private readonly app: App) {}

  get jobs(): { name: string; job: Cron }[] {
    return [...this.timers].map(([name, job]) => ({ name, job }));
  }

  add(tasks: Dictionary): this {
    for (const [name, spec] of Object.entries(tasks)) {
      const task = isDictionary(spec) ? (spec.task ?? spec.job) : spec;
      if (typeof task !== "function") throw new SetupError(`The cron task ${name} has no function to run.`);
      const { rule, tz, start, end } = scheduleOf(name, spec);
      const options = {
        timezone: tz,
        startAt: start === undefined ? undefined : new Date(start),
        stopAt: end === undefined ? undefined : new Date(end),
        paused: !this.isStarted,
        sloppyRanges: true,
        protect: true,
        unref: true,
      };
      try {
        const timer = new Cron(typeof rule === "string" ? rule : new Date(rule), options, (fired) =>
          this.run(name, task as Callable, lastTimeOf(fired)),
        );
        this.remove(name).timers.set(name, timer);
      } catch (error) {
        throw new SetupError(
          `The cron task ${name} needs a rule such as "0 3 * * *", or a date: ${(error as Error).message}`,
        );
      }
    }
    return this;
  }

  remove(name: string): this {
    this.timers.get(name)?.stop();
    this.timers.delete(name);
    return this;
  }

  start(): void {
    this.isStarted = true;
    this.stopping = new AbortController();
    setMaxListeners(0, this.stopping.signal);
    for (const timer of this.timers.values()) timer.resume();
  }

  /** Waits for tasks that are running. */
  async stop(): Promise<void> {
    this.isStarted = false;
    this.stopping.abort();
    for (const timer of this.timers.values()) timer.pause();
    await Promise.all(this.running);
  }

  async destroy(): Promise<void> {
    for (const name of this.timers.keys()) this.remove(name);
    await this.stop();
  }

  private async run(name: string, task: Callable, due: string | undefined): Promise<void> {
    const { scopes, strapi } = this.app;
    const run = { name: `cron task ${name}`, due, signal: this.stopping.signal };
    const attempt = runJobOnce(scopes.root ?? scopes.context, run, () =>
      scopes.afresh(systemActor("cron"), () => task({ strapi }, new Date())),
    );
    this.running.add(attempt);
    await attempt;
    this.running.delete(attempt);
  }
}

/** Strapi runs tasks only if `config/server` turns them on. With no such file, `config/cron-tasks` is enough. */
export function configuredTasks({ config, notices }: App): Dictionary {
  if (config.get("server.cron.enabled", !config.hasFile("server")))
    return config.get("server.cron.tasks") ?? config.get("cron-tasks", {});
  if (config.hasFile("cron-tasks"))
    notices.push("config/cron-tasks is ignored: cron.enabled is not set in config/server.");
  return {};
}
