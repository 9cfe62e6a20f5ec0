import type { Attribute } from "../schema/model";

export function soundsSecret(name: string): boolean {
  return /passw|secret|token$|(api|private|access)[-_]?key|authorization|cookie/i.test(name);
}

/** False for a figure that is not editorial, such as stock: changing it is no edit of the content. */
export function isEditorial(field: Attribute): boolean {
  return field.kind !== "scalar" || field.rules.versioned !== false;
}

/** What history keeps. A private field that is named like a credential is taken for one. */
export function isVersioned(field: Attribute): boolean {
  const isSecret =
    field.kind === "scalar" && (field.type === "password" || (field.private && soundsSecret(field.name)));
  return isEditorial(field) && !isSecret;
}
