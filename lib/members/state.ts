import type { Context, Plugin } from "@/lib/cms";
import type { MemberOptions } from "./options";

/** What the plugin holds for one engine. */
export interface MembersState {
  readonly options: MemberOptions;
  readonly dataDir: string;
  jwtKey?: Buffer | undefined;
}

export interface MembersPlugin extends Plugin {
  members: MembersState;
}

export function stateOf({ plugins }: Context): MembersState {
  const plugin = plugins.find((candidate): candidate is MembersPlugin => "members" in candidate);
  if (!plugin) throw new Error("The members plugin is not loaded.");
  return plugin.members;
}

export function optionsOf(ctx: Context): MemberOptions {
  return stateOf(ctx).options;
}
