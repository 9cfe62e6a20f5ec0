import type { Offered } from "@/lib/api/graphql/schema/draft";
import { SetupError } from "@/lib/cms";

const ACTIONS_OF = { Query: ["find", "findOne"], Mutation: ["create", "update", "delete"] };
const USES = { Output: "output", Input: "input", Filters: "filters" };

/** What a project has switched off of the generated schema. */
export class ShadowCrud implements Offered {
  private readonly disabled = new Set<string>();

  /** False leaves only what the project defines by itself, and members' sign-in. */
  constructor(private readonly isOn: () => boolean) {}

  type({ uid }: { uid: string }): boolean {
    return this.isOn() && this.has(uid);
  }

  action({ uid }: { uid: string }, root: keyof typeof ACTIONS_OF, action: string): boolean {
    return this.has(uid, root) && this.has(uid, action);
  }

  field({ uid }: { uid: string }, { name }: { name: string }, use: string): boolean {
    return this.has(uid, "field", name) && this.has(uid, "field", name, use);
  }

  /** Strapi's `shadowCRUD(uid)`, whose switches can be chained. */
  of(uid: string): object {
    const off = (...path: string[]): object => (this.disabled.add([uid, ...path].join(" ")), switches);
    const isActionEnabled = (action: string): boolean =>
      this.action({ uid }, ACTIONS_OF.Query.includes(action) ? "Query" : "Mutation", action);
    const switches = {
      disable: () => off(),
      disableQueries: () => off("Query"),
      disableMutations: () => off("Mutation"),
      disableAction: (action: string) => off(known(action)),
      disableActions: (actions: string[] = []) => (actions.forEach((action) => off(known(action))), switches),
      isEnabled: () => this.has(uid),
      isDisabled: () => !this.has(uid),
      areQueriesEnabled: () => this.has(uid, "Query"),
      areQueriesDisabled: () => !this.has(uid, "Query"),
      areMutationsEnabled: () => this.has(uid, "Mutation"),
      areMutationsDisabled: () => !this.has(uid, "Mutation"),
      isActionEnabled,
      isActionDisabled: (action: string) => !isActionEnabled(action),
      field: (name: string) => this.ofField(uid, name),
    };
    return switches;
  }

  /** The uids that have a switch, so that a misspelt one can be refused. */
  get uids(): string[] {
    return [...this.disabled].map((key) => key.split(" ", 1).join());
  }

  get isUntouched(): boolean {
    return this.isOn() && this.disabled.size === 0;
  }

  private ofField(uid: string, name: string): object {
    const off = (...path: string[]): object => (
      this.disabled.add([uid, "field", name, ...path].join(" ")),
      switches
    );
    const switches: Record<string, () => unknown> = {
      disable: () => off(),
      isEnabled: () => this.has(uid, "field", name),
    };
    for (const [title, use] of Object.entries(USES)) {
      switches[`disable${title}`] = () => off(use);
      switches[`has${title}Enabled`] = () => this.field({ uid }, { name }, use);
    }
    return switches;
  }

  private has(...path: string[]): boolean {
    return !this.disabled.has(path.join(" "));
  }
}

function known(action: string): string {
  const actions = Object.values(ACTIONS_OF).flat();
  if (actions.includes(action)) return action;
  throw new SetupError(`shadowCRUD has no action ${action}. Use one of: ${actions.join(", ")}.`);
}
