import type { Change } from "./list-changes";

/** What a migration does, or would do. */
export interface Plan {
  /** True if the database held nothing before. */
  isNew: boolean;
  changes: Change[];
  notices: string[];
}

/** Empty if there is nothing to tell. */
export function formatPlan({ changes, notices }: Plan): string {
  return [
    ...changes.map(({ summary }) => `- ${summary}`),
    ...notices.map((notice) => `Note: ${notice}`),
  ].join("\n");
}
