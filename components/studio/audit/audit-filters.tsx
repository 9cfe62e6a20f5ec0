import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { AuditSummary } from "@/lib/client";
import { spelledOut } from "../history/wording";
import { SearchBox } from "../list/search-box";
import type { ListNavigation } from "../list/use-list-navigation";
import { startOfDay, wallClock } from "../schedule/local-time";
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

/** A day in the reader's zone, as the instant at which it begins or, with `isLast`, ends. */
function DayField(props: {
  label: string;
  value: string;
  isLast?: boolean;
  onChange: (instant: string) => void;
}) {
  const { label, value, isLast = false, onChange } = props;
  const hydrated = useHydrated();
  // A year that is half typed is no filter yet.
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      label={label}
      type="date"
      max="8999-12-31"
      className="items-center gap-2 *:first:font-normal *:first:text-muted *:last:min-w-0 @md:flex @md:*:first:mb-0"
      value={typed ?? (hydrated && value ? wallClock(Date.parse(value) - Number(isLast)).slice(0, 10) : "")}
      onChange={({ target: { value: day } }) => {
        setTyped(day);
        if (day === "" || /^[2-8]\d{3}-/.test(day)) onChange(day && startOfDay(day, Number(isLast)));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function AuditFilters(props: { list: ListNavigation<AuditParams>; summary: AuditSummary }): ReactNode {
  const { params, show } = props.list;
  const { actions, actors } = props.summary;
  const named = actors.map(({ kind, id, name }) => ({
    value: `${kind}:${id}`,
    label: kind === "token" ? `${name} (token)` : name,
  }));
  return (
    <div className="grid grid-cols-2 gap-2 @4xl:grid-cols-[1fr_1fr_1fr_auto_auto]">
      <SearchBox
        label="Search the log"
        value={params.q}
        onSearch={(q) => show({ q })}
        className="@max-4xl:col-span-2"
      />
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
      <DayField label="From" value={params.from} onChange={(from) => show({ from })} />
      <DayField label="To" isLast value={params.to} onChange={(to) => show({ to })} />
    </div>
  );
}
