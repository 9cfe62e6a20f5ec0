import slugify from "@sindresorhus/slugify";
import pluralize from "pluralize";
import { useState, type ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { optionsOf } from "@/components/ui/choices";
import { TextField } from "@/components/ui/field";
import { RadioGroup } from "@/components/ui/radio-group";
import type { SchemaEdit, SchemaShape } from "@/lib/client/studio/type-builder";
import { FormDialog } from "../form-dialog";

export const SHAPE_KINDS: Record<SchemaShape["kind"], { label: string; hint: string }> = {
  collectionType: { label: "Collection type", hint: "Many documents, such as books." },
  singleType: { label: "Single type", hint: "One document, such as a home page." },
  component: { label: "Component", hint: "A group of fields that types share." },
};

interface ShapeDialogProps {
  /** Without it, a new one is made. */
  shape: SchemaShape | undefined;
  onSave: (edit: SchemaEdit) => Promise<void>;
  onClose: () => void;
}

function namesOf(shape: SchemaShape | undefined): Record<string, string> {
  if (!shape) return {};
  const [category = "", name = ""] = shape.uid.split(".");
  return shape.kind === "component"
    ? { category, name }
    : { singularName: shape.singularName, pluralName: shape.pluralName };
}

export function ShapeDialog({ shape, onSave, onClose }: ShapeDialogProps): ReactNode {
  const [kind, setKind] = useState(shape?.kind ?? "collectionType");
  const [displayName, setDisplayName] = useState(shape?.displayName ?? "");
  // A name follows the display name until it has been typed or saved.
  const [chosen, setChosen] = useState(namesOf(shape));
  const singularName = chosen.singularName ?? slugify(displayName);
  const plural = pluralize(singularName);
  const names = {
    singularName,
    pluralName: chosen.pluralName ?? (singularName && plural === singularName ? `${plural}-list` : plural),
    category: chosen.category ?? "shared",
    name: chosen.name ?? slugify(displayName),
  };
  const kinds = optionsOf(SHAPE_KINDS).filter(
    ({ value }) => !shape || (value === "component") === (kind === "component"),
  );

  function editOf(valueOf: (field: string) => string): SchemaEdit {
    const { category, name, pluralName } = names;
    if (kind === "component") return { op: "setComponent", uid: shape?.uid, displayName, category, name };
    const [drafts, localized] = [valueOf("drafts") !== "", valueOf("localized") !== ""];
    return { op: "setType", uid: shape?.uid, kind, displayName, singularName, pluralName, drafts, localized };
  }

  const nameField = (
    name: keyof typeof names,
    label: string,
    errors: Record<string, string>,
    hint?: string,
  ) => (
    <TextField
      key={name}
      label={label}
      name={name}
      required
      spellCheck={false}
      value={names[name]}
      onChange={({ target }) => setChosen({ ...chosen, [name]: target.value })}
      hint={hint}
      error={errors[name]}
    />
  );
  const route = (name: string) => `Its route is /api/${name || "…"}`;
  return (
    <FormDialog
      title={shape ? `Edit ${shape.displayName}` : "New type or component"}
      description={shape && "A new name is a rename: its content stays."}
      submitLabel={shape ? "Done" : "Create"}
      onSubmit={(valueOf) => onSave(editOf(valueOf))}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            label="Display name"
            name="displayName"
            required
            autoComplete="off"
            data-autofocus
            value={displayName}
            onChange={({ target }) => setDisplayName(target.value)}
            error={errors.displayName}
          />
          {kinds.length > 1 && (
            <RadioGroup legend="Kind" name="kind" options={kinds} value={kind} onChange={setKind} />
          )}
          <div className="grid grid-cols-2 gap-3">
            {kind === "component"
              ? [nameField("category", "Category", errors), nameField("name", "API name", errors)]
              : [
                  nameField(
                    "singularName",
                    "Singular API name",
                    errors,
                    kind === "singleType" ? route(singularName) : undefined,
                  ),
                  nameField(
                    "pluralName",
                    "Plural API name",
                    errors,
                    kind === "collectionType" ? route(names.pluralName) : undefined,
                  ),
                ]}
          </div>
          {kind !== "component" && (
            <div className="flex flex-wrap gap-x-6">
              <CheckField
                label="Drafts and publishing"
                name="drafts"
                defaultChecked={shape?.drafts ?? true}
              />
              <CheckField label="Translations" name="localized" defaultChecked={shape?.localized} />
            </div>
          )}
        </>
      )}
    </FormDialog>
  );
}
