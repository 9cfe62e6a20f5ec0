import type { FieldStep, ShapeModel, StudioModel, Version } from "@/lib/client";
import { capitalized } from "../wording";

const ACTIONS: Record<string, string> = {
  create: "Created",
  update: "Saved",
  autosave: "Edited",
  publish: "Published",
  unpublish: "Unpublished",
  discard: "Draft discarded",
  restore: "Restored",
  link: "Changed from a linked document",
  share: "Changed in a translation",
};

const WAYS: Record<string, string> = {
  studio: "Studio",
  rest: "REST API",
  graphql: "GraphQL",
  mcp: "MCP",
  command: "Command line",
  sample: "Sample content",
  project: "Project code",
};

/** "reset-password" as "Reset password". */
export function spelledOut(name: string): string {
  const words = name.replace(/[-_.]|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return capitalized(words);
}

export function actionOf({ action }: Version): string {
  return ACTIONS[action] ?? spelledOut(action);
}

export function wayIn(via: string): string {
  return WAYS[via] ?? spelledOut(via);
}

/** A way down to a value in the editor's own labels: "Sections 2 (Quote) › Words". */
export function describePath(model: StudioModel, route: string, path: FieldStep[]): string {
  let shape: ShapeModel | undefined = model.types.find((type) => type.route === route);
  const labels: string[] = [];
  for (const step of path) {
    const field = shape?.fields.find(({ name }) => name === step.field);
    shape = model.components.find(({ uid }) => uid === step.component);
    const kind = field?.kind === "component" && field.zone && `(${shape?.label ?? step.component})`;
    labels.push([field?.label ?? spelledOut(step.field), step.position, kind].filter(Boolean).join(" "));
  }
  return labels.join(" › ");
}
