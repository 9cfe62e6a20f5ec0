import clsx from "clsx";
import type { ReactNode } from "react";
import type { FieldModel } from "@/lib/client";
import { pathTo, textIn, type Values } from "../editor/draft/values";
import { ComponentField, type FieldGroupProps } from "./component-field";
import type { FieldProps } from "./form-context";
import { MediaField } from "./media-field";
import { RelationField } from "./relation-field";
import { ScalarField } from "./scalar-field";
import { UidField } from "./uid-field";

const LONG_TYPES = ["text", "richtext", "blocks", "json"];

/** Strapi's builder writes only `==` and `!=` against another field; any other condition counts as met. */
export function isShown({ hidden, visibleIf }: FieldModel, values: Values): boolean {
  const [operator, operands] = Object.entries(Object(visibleIf))[0] ?? [];
  if ((operator !== "==" && operator !== "!=") || !Array.isArray(operands)) return !hidden;
  const [left, right] = operands.map((operand: { var?: string } | null) =>
    operand?.var ? values[operand.var] : operand,
  );
  return !hidden && (left === right) === (operator === "==");
}

/** The text that a uid is made from. */
export function sourceOf(field: FieldModel, values: Values): string {
  return field.kind === "scalar" ? textIn(values[field.targetField ?? ""]) : "";
}

/** Two columns where there is room for them. */
export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="@container/fields">
      <div className="grid grid-cols-1 gap-x-5 gap-y-4 @md/fields:grid-cols-2">{children}</div>
    </div>
  );
}

export function cellClass(field: FieldModel): string {
  const isWide =
    field.kind === "scalar"
      ? LONG_TYPES.includes(field.type)
      : field.kind === "component" || field.many || (field.kind === "relation" && field.polymorphic);
  return clsx(
    "min-w-0 first:has-[+.col-span-full]:col-span-full [&_:is([readonly],select:disabled)]:bg-sunken",
    isWide && "col-span-full",
  );
}

function ComponentFields({ shape, path, values, changeOf }: FieldGroupProps) {
  return (
    <FieldGrid>
      {shape.fields
        .filter((field) => isShown(field, values))
        .map((field) => (
          <div key={field.name} className={cellClass(field)}>
            <FieldView
              field={field}
              path={pathTo(path, field.name)}
              value={values[field.name]}
              source={sourceOf(field, values)}
              change={changeOf(field.name)}
            />
          </div>
        ))}
    </FieldGrid>
  );
}

/** The control for a field of any kind. */
export function FieldView({ field, source, ...props }: FieldProps & { source: string }): ReactNode {
  if (field.kind === "component") return <ComponentField field={field} {...props} Fields={ComponentFields} />;
  if (field.kind === "relation") return <RelationField field={field} {...props} />;
  if (field.kind === "media") return <MediaField field={field} {...props} />;
  if (field.type === "uid") return <UidField field={field} source={source} {...props} />;
  return <ScalarField field={field} {...props} />;
}
