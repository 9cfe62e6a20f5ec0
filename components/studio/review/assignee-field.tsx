import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { Review, ReviewStage } from "@/lib/client";
import { STAGES } from "./wording";

interface AssigneeFieldProps {
  label: string;
  people: Review["people"];
  stage: ReviewStage;
  value: number | null;
  onChange: (assignee: number | null) => void;
}

/** Offers those who can take the document further from `stage`. */
export function AssigneeField({ label, people, stage, value, onChange }: AssigneeFieldProps): ReactNode {
  const options = people
    .filter(({ id, stages }) => id === value || stages.includes(stage))
    .map(({ id, name }) => ({ value: String(id), label: name }));
  return (
    <SelectField
      label={label}
      value={String(value ?? "")}
      options={[{ value: "", label: STAGES[stage].nobody }, ...options]}
      onChange={(id) => onChange(id ? Number(id) : null)}
    />
  );
}
