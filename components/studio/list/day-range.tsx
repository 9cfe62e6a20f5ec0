import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import { startOfDay, wallClock } from "../schedule/local-time";
import type { DayParams } from "./list-params";

interface DayFieldProps {
  label: string;
  value: string;
  /** The value is the instant at which the day ends, not begins. */
  isLast?: boolean;
  onChange: (instant: string) => void;
}

function DayField({ label, value, isLast = false, onChange }: DayFieldProps) {
  const hydrated = useHydrated();
  // A year that is half typed is no filter yet.
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      label={label}
      type="date"
      max="8999-12-31"
      className="items-center gap-2 *:first:font-normal *:first:text-muted *:last:min-w-0 @4xl:flex @4xl:pl-1 @4xl:*:first:mb-0"
      value={typed ?? (hydrated && value ? wallClock(Date.parse(value) - Number(isLast)).slice(0, 10) : "")}
      onChange={({ target: { value: day } }) => {
        setTyped(day);
        if (day === "" || /^[2-8]\d{3}-/.test(day)) onChange(day && startOfDay(day, Number(isLast)));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

/** The first and last days of a list, in the reader's zone. */
export function DayRange({
  days,
  onChange,
}: {
  days: DayParams;
  onChange: (change: Partial<DayParams>) => void;
}): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2 @max-4xl:basis-full! @4xl:flex">
      <DayField label="From" value={days.from} onChange={(from) => onChange({ from })} />
      <DayField label="To" isLast value={days.to} onChange={(to) => onChange({ to })} />
    </div>
  );
}
