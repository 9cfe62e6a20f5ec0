import { FILE_UID } from "../../schema/model";
import { declaredName, type StoredField } from "../stored-model";

const families: Record<string, string> = { text: "string", richtext: "string", decimal: "float" };

/** A field's type, in words. */
export function formOf(field: StoredField): string {
  switch (field.kind) {
    case "scalar":
      return field.type;
    case "inverse":
      return `the other side of ${field.mappedBy} of ${field.target}`;
    case "items":
      return field.zone
        ? "a dynamic zone"
        : `${field.many ? "a list of" : "one"} ${String(field.components)}`;
    case "links": {
      if (field.target === FILE_UID) return field.many ? "multiple media" : "single media";
      const target = declaredName({ name: field.target ?? "any type" });
      return `${field.many ? "links" : "a link"} to ${target}`;
    }
  }
}

/** True where two fields differ at most in how an editor is shown them, or in their rules. */
export function haveSameForm(a: StoredField, b: StoredField): boolean {
  const familyOf = (field: StoredField): string => families[formOf(field)] ?? formOf(field);
  return familyOf(a) === familyOf(b);
}
