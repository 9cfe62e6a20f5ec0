import pluralize from "pluralize";
import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { SelectField, TextField } from "@/components/ui/field";
import type { SchemaShape } from "@/lib/client/studio/type-builder";
import { RELATIONS } from "./field-types";
import { UNCHOSEN, type SettingsProps } from "./settings-props";

const linksToAny = (relation = "") => relation.startsWith("morphTo");
const looksBack = (relation = "") => relation === "morphOne" || relation === "morphMany";

function explain(relation: string, from: SchemaShape, to: SchemaShape | undefined): string {
  const [own, other] = [from.displayName, to?.displayName ?? "target"];
  const some = (isMany: boolean, name: string) => (isMany ? `many ${pluralize(name)}` : `one ${name}`);
  if (linksToAny(relation))
    return `Each ${own} links to ${relation.endsWith("Many") ? "many documents" : "one document"} of any type.`;
  if (looksBack(relation))
    return `Each ${own} shows what links to it through a polymorphic field of ${other}.`;
  return `Each ${own} has ${some(relation.endsWith("Many"), other)}, and each ${other} has ${some(relation.startsWith("many"), own)}.`;
}

export function RelationSettings({
  attribute,
  set,
  shape,
  shapes,
  error,
}: SettingsProps & { error: string | undefined }): ReactNode {
  const { relation = "", inversedBy, mappedBy } = attribute;
  const types = shapes.filter(({ kind }) => kind !== "component");
  const target = types.find(({ uid }) => uid === attribute.target);
  const otherName = inversedBy ?? mappedBy;
  const kinds = Object.entries(RELATIONS).filter(([kind]) => shape.kind !== "component" || !looksBack(kind));
  const oneWay = { inversedBy: undefined, mappedBy: undefined };
  const nameOtherEnd = (name: string) =>
    set(mappedBy === undefined ? { inversedBy: name } : { mappedBy: name });
  const mayBeTwoWay =
    !relation.startsWith("morph") && shape.kind !== "component" && target && target.editable !== "nothing";

  const setKind = (kind: string) =>
    set({
      relation: kind,
      ...(kind.startsWith("morph") && oneWay),
      ...(linksToAny(kind) && { target: undefined }),
      ...(!looksBack(kind) && { morphBy: undefined }),
    });

  return (
    <>
      <div className="grid gap-3 @lg:grid-cols-2">
        <SelectField
          label="Kind of relation"
          value={relation}
          options={kinds.map(([value, label]) => ({ value, label }))}
          onChange={setKind}
          hint={explain(relation, shape, target)}
        />
        {!linksToAny(relation) && (
          <SelectField
            label="Links to"
            value={attribute.target ?? ""}
            options={[UNCHOSEN, ...types.map(({ uid, displayName }) => ({ value: uid, label: displayName }))]}
            onChange={(uid) => set({ target: uid || undefined, morphBy: undefined, ...oneWay })}
          />
        )}
      </div>
      {looksBack(relation) && target && (
        <SelectField
          label={`Polymorphic field of ${target.displayName}`}
          value={attribute.morphBy ?? ""}
          options={[
            UNCHOSEN,
            ...target.fields
              .filter((field) => linksToAny(field.attribute.relation))
              .map(({ name }) => ({ value: name, label: name })),
          ]}
          onChange={(name) => set({ morphBy: name || undefined })}
        />
      )}
      {mayBeTwoWay && (
        <CheckField
          label={`Show it on ${target.displayName} too`}
          checked={otherName !== undefined}
          onChange={() =>
            otherName === undefined
              ? nameOtherEnd(
                  (relation.startsWith("many") ? shape.pluralName : shape.singularName).replaceAll("-", "_"),
                )
              : set(oneWay)
          }
        />
      )}
      {mayBeTwoWay && otherName !== undefined && (
        <TextField
          label={`Its name on ${target.displayName}`}
          name="attribute"
          required
          spellCheck={false}
          value={otherName}
          onChange={(event) => nameOtherEnd(event.target.value)}
          error={error}
        />
      )}
    </>
  );
}
