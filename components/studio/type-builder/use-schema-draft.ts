import { useState } from "react";
import type { SchemaEdit, Schemas } from "@/lib/client/studio/type-builder";
import { api } from "../api";

export interface SchemaDraft {
  /** The schemas as the edits leave them. */
  schemas: Schemas;
  edits: SchemaEdit[];
  /** Has the server try one more edit. If it refuses, this throws and nothing changes. */
  add: (edit: SchemaEdit) => Promise<Schemas>;
  undo: () => void;
  discard: () => void;
}

/** The edits that have not been applied. Nothing is written until they are. */
export function useSchemaDraft(saved: Schemas): SchemaDraft {
  const [steps, setSteps] = useState<{ edit: SchemaEdit; schemas: Schemas }[]>([]);
  const edits = steps.map(({ edit }) => edit);
  return {
    schemas: steps.at(-1)?.schemas ?? saved,
    edits,
    async add(edit) {
      const schemas = await api.staff.types.draft([...edits, edit]);
      setSteps([...steps, { edit, schemas }]);
      return schemas;
    },
    undo: () => setSteps(steps.slice(0, -1)),
    discard: () => setSteps([]),
  };
}
