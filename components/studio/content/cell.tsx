import { createContext, use, type ReactNode } from "react";
import { Time } from "@/components/ui/time";
import type { AnyDocument, MediaFile, ScalarFieldModel, TypeModel } from "@/lib/client";
import { readValue } from "../editor/draft/read-values";
import { componentOf, linksIn, textIn } from "../editor/draft/values";
import { capitalized } from "../wording";
import { titleOf } from "./addresses";
import { fieldOf } from "./list-query";
import { useModel } from "./model-context";

const LONGEST = 200;

/** Lets a type's own screen show some of its fields its own way, by their names. */
export const OwnCells = createContext<Record<string, (value: unknown) => ReactNode>>({});

function scalarText({ type }: ScalarFieldModel, text: string): string {
  if (type === "date")
    return new Date(text).toLocaleDateString("en", { dateStyle: "medium", timeZone: "UTC" });
  if (type === "decimal")
    return Number(text).toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 20 });
  return type === "enumeration" ? capitalized(text) : text.slice(0, LONGEST);
}

/** One value of a document, on one line. */
export function Cell({
  type,
  document,
  name,
}: {
  type: TypeModel;
  document: AnyDocument;
  name: string;
}): ReactNode {
  const model = useModel();
  const field = fieldOf(type, name);
  const raw = document[name];
  const own = use(OwnCells);
  if (Object.hasOwn(own, name)) return own[name]?.(raw);
  if (raw === null || raw === undefined) return null;
  if (!field) return <Time value={String(raw)} recent />;
  if (field.kind === "scalar") {
    if (field.type === "datetime") return <Time value={String(raw)} />;
    if (field.type === "boolean") return raw ? "Yes" : "No";
    return scalarText(field, textIn(readValue(model, field, raw)));
  }
  if (field.many) return (raw as { count: number }).count.toLocaleString("en");
  if (field.kind === "media") return (raw as MediaFile).name;
  if (field.kind === "relation") return linksIn(readValue(model, field, raw))[0]?.title;
  return titleOf(componentOf(model, field.components[0] ?? ""), raw);
}
