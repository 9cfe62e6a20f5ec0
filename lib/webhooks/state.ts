import type { Context, Plugin } from "@/lib/cms";

export interface WebhooksPlugin extends Plugin {
  /** Sent to every webhook that has no header of the same name. */
  defaultHeaders: Record<string, string>;
}

export function defaultHeadersOf({ plugins }: Context): Record<string, string> {
  return plugins.find((plugin): plugin is WebhooksPlugin => "defaultHeaders" in plugin)?.defaultHeaders ?? {};
}
