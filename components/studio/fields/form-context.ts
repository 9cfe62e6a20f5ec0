import { createContext, use } from "react";
import type { FieldModel } from "@/lib/client";
import type { Refusals } from "../editor/draft/refusals";
import type { Path, Value } from "../editor/draft/values";

/** What every field of one form needs to know, however deep it lies. */
interface Form {
  refusals: Refusals;
  readOnly: boolean;
  /** Undefined on a type without locales. */
  locale: string | undefined;
}

/** Takes a function of the current value, since an upload or a search may end after other edits. */
export type Change = (update: (current: Value | undefined) => Value) => void;

export interface FieldProps<Field extends FieldModel = FieldModel> {
  field: Field;
  path: Path;
  value: Value | undefined;
  change: Change;
}

interface FieldFrame {
  label: string;
  hint: string | undefined;
  error: string | undefined;
  className: string | undefined;
}

export const FormContext = createContext<Form>({ refusals: {}, readOnly: true, locale: undefined });

// The empty alternative keeps the star out of the field's accessible name.
const REQUIRED = "*:first:after:ml-0.5 *:first:after:text-muted *:first:after:content-['*'_/_'']";

/** A field's label, hint and error, as `<Field>` takes them. */
export function useFrame({ field, path }: Pick<FieldProps, "field" | "path">, note?: string): FieldFrame {
  const { refusals, locale } = use(FormContext);
  const isShared = locale !== undefined && field.shared && path === field.name;
  const isComputed = field.kind === "scalar" && field.virtual;
  const notes = [
    field.hint,
    note,
    isComputed && "Computed from the saved version.",
    field.private && "Private: the API never shows it.",
    isShared && !isComputed && "The same in every locale.",
  ];
  return {
    label: field.label,
    hint: notes.filter(Boolean).join(" ") || undefined,
    error: refusals[path],
    className: field.required ? REQUIRED : undefined,
  };
}

export function useReadOnly(field: FieldModel): boolean {
  return use(FormContext).readOnly || field.readOnly;
}
