import type { StoredField, StoredLinks, StoredModel, StoredScalar, StoredShape } from "../stored-model";

interface Move<Thing> {
  /** Null if it is new. The uids that it refers to are already those of after the change. */
  before: Thing | null;
  after: Thing;
  /** It is dropped rather than retired: its links went to the other side, or it has to be empty. */
  spent?: "reversed" | "empty";
}

export interface FieldMove<Field extends StoredField = StoredField> extends Move<Field> {
  /** The relation, owned by the other side until now, whose links this field takes. */
  reverses?: { shape: StoredShape; field: StoredLinks };
  /** The field that had this name, and may have been written to, before `renamedFrom` was added. */
  absorbs?: StoredScalar;
}

export interface ShapeMove extends Move<StoredShape> {
  fields: FieldMove[];
}

/** What becomes of every type, component and field, whether it changes or not. */
export type Transition = ShapeMove[];

export function modelAfter(transition: Transition): StoredModel {
  return transition.map(({ after }) => after);
}

export function isRenamed({ before, after }: Move<StoredShape | StoredField>): boolean {
  return before !== null && before.name !== after.name;
}

export function returns({ before, after }: Move<StoredShape | StoredField>): boolean {
  return before?.retired === true && !after.retired;
}

export function retires({ before, after }: Move<StoredShape | StoredField>): boolean {
  return before?.retired === false && after.retired;
}

/** The moves of one kind of field. A move never changes a field's kind. */
export function movesOf<Kind extends StoredField["kind"]>(
  { fields }: ShapeMove,
  kind: Kind,
): FieldMove<Extract<StoredField, { kind: Kind }>>[] {
  return fields.filter(({ after }) => after.kind === kind) as FieldMove<
    Extract<StoredField, { kind: Kind }>
  >[];
}
