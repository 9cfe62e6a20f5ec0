import { Fragment, useState, type ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { SelectField, TextField } from "@/components/ui/field";
import type { Attribute, SchemaEdit, SchemaField, SchemaShape } from "@/lib/client/studio/type-builder";
import { FormDialog } from "../form-dialog";
import { ContentSettings } from "./content-settings";
import { FIELD_TYPES, fieldTypeOf, withType } from "./field-types";
import { RelationSettings } from "./relation-settings";
import { RuleSettings } from "./rule-settings";

interface FieldDialogProps {
  shape: SchemaShape;
  shapes: SchemaShape[];
  /** Without it, a new one is added. */
  field: SchemaField | undefined;
  onSave: (edit: SchemaEdit) => Promise<void>;
  onClose: () => void;
}

function TypeChoice({ types, onChoose }: { types: string[]; onChoose: (type: string) => void }) {
  return (
    <ul className="mt-4 grid gap-2 sm:grid-cols-2 md:grid-cols-3">
      {types.map((type) => {
        const { label, summary, icon: Icon } = fieldTypeOf({ type });
        return (
          <li key={type}>
            <button
              type="button"
              onClick={() => onChoose(type)}
              className="flex w-full items-center gap-3 rounded-xl border border-line px-3 py-2 text-left hover:border-line-strong hover:bg-sunken"
            >
              <Icon aria-hidden className="size-4 shrink-0 text-accent" />
              <span className="text-sm font-medium">
                {label} <span className="block text-xs font-normal text-muted">{summary}</span>
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

/** The server would refuse these too, but in the words of a schema file. */
function missingChoice({ type, relation = "", target, morphBy, component }: Attribute): string | undefined {
  if (type === "component" && !component) return "Choose a component.";
  if (type !== "relation" || relation.startsWith("morphTo")) return undefined;
  if (!target) return "Choose what it links to.";
  return relation.startsWith("morph") && !morphBy ? "Choose the polymorphic field." : undefined;
}

export function FieldDialog({ shape, shapes, field, onSave, onClose }: FieldDialogProps): ReactNode {
  const [attribute, setAttribute] = useState(field?.attribute);
  const types = Object.keys(FIELD_TYPES).filter(
    (type) => shape.kind !== "component" || (type !== "dynamiczone" && type !== "uid"),
  );
  const title = field ? `Edit ${field.name}` : `Add a field to ${shape.displayName}`;

  if (!attribute) {
    const start = (type: string) =>
      setAttribute(
        withType({ type, ...(shape.localized && { pluginOptions: { i18n: { localized: true } } }) }, type),
      );
    return (
      <Dialog wide title={title} onClose={onClose}>
        <TypeChoice types={types} onChoose={start} />
      </Dialog>
    );
  }

  const settings = {
    attribute,
    shape,
    shapes,
    set: (change: Partial<Attribute>) => setAttribute({ ...attribute, ...change }),
  };
  const save = async (name: string) => {
    const missing = missingChoice(attribute);
    if (missing) throw new Error(missing);
    await onSave({ op: "setField", uid: shape.uid, name, was: field?.name, attribute });
  };
  return (
    <FormDialog
      wide
      title={title}
      submitLabel={field ? "Done" : "Add field"}
      onSubmit={(valueOf) => save(valueOf("name").trim())}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <div className="grid gap-3 @lg:grid-cols-2">
            <TextField
              label="Name"
              name="name"
              required
              autoComplete="off"
              spellCheck={false}
              data-autofocus
              defaultValue={field?.name}
              hint={
                field?.savedName
                  ? "A new name is a rename: its values stay."
                  : "As the API spells it, such as coverImage."
              }
              error={errors.name}
            />
            <SelectField
              label="Type"
              value={attribute.type}
              options={[...new Set([...types, attribute.type])].map((type) => ({
                value: type,
                label: fieldTypeOf({ type }).label,
              }))}
              onChange={(type) => setAttribute(withType(attribute, type))}
            />
          </div>
          <Fragment key={attribute.type}>
            {attribute.type === "relation" ? (
              <RelationSettings {...settings} error={errors.attribute} />
            ) : (
              <ContentSettings {...settings} />
            )}
            <RuleSettings {...settings} />
          </Fragment>
        </>
      )}
    </FormDialog>
  );
}
