import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { AuditSummary } from "@/lib/client";
import { spelledOut } from "../history/wording";
import { DayRange } from "../list/day-range";
import { FilterBar } from "../list/filter-bar";
import type { ListNavigation } from "../list/use-list-navigation";
import type { AuditParams } from "./audit-params";
import { describeAction } from "./wording";

const KINDS = [
  { value: "member", label: "Members" },
  { value: "anonymous", label: "Visitors" },
  { value: "system", label: "Masthead itself" },
];

function actionOptions(actions: string[]): { value: string; label: string }[] {
  const areas = new Set(actions.map((action) => action.slice(0, action.indexOf("."))));
  return [...areas].flatMap((area) => [
    { value: area, label: `${spelledOut(area)}: everything` },
    ...actions
      .filter((action) => action.startsWith(`${area}.`))
      .map((value) => ({ value, label: `\u2003${describeAction(value)}` })),
  ]);
}

export function AuditFilters(props: { list: ListNavigation<AuditParams>; summary: AuditSummary }): ReactNode {
  const { params, show } = props.list;
  const { actions, actors } = props.summary;
  const named = actors.map(({ kind, id, name }) => ({
    value: `${kind}:${id}`,
    label: kind === "token" ? `${name} (token)` : name,
  }));
  return (
    <FilterBar label="Search the log" words={params.q} onSearch={(q) => show({ q })}>
      <SelectField
        label="Action"
        hideLabel
        value={params.action}
        options={[{ value: "", label: "Any action" }, ...actionOptions(actions)]}
        onChange={(action) => show({ action })}
      />
      <SelectField
        label="Who"
        hideLabel
        value={params.actor}
        options={[{ value: "", label: "Anyone" }, ...named, ...KINDS]}
        onChange={(actor) => show({ actor })}
      />
      <DayRange days={params} onChange={show} />
    </FilterBar>
  );
}
