import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import { LABELS } from "./article-values";
import type { Editor } from "./use-editor";

/** A moment as a `datetime-local` input takes it: this browser's wall clock, to the minute. */
function wallClock(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function DateField({ editor }: { editor: Editor }): ReactNode {
  const { values, errors, edit } = editor;
  const hydrated = useHydrated();
  // Half-typed dates, such as the year 20, do not survive the trip to UTC and back.
  const [typed, setTyped] = useState<string>();
  const zone = hydrated ? Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll("_", " ") : "";

  return (
    <TextField
      label={LABELS.date}
      type="datetime-local"
      max="9999-12-31T23:59"
      hint={values.date ? `In your time zone, ${zone}` : "Left empty, it is set at the first publish."}
      error={errors.date}
      value={typed ?? (hydrated && values.date ? wallClock(values.date) : "")}
      onChange={({ target: { value } }) => {
        setTyped(value);
        edit({ date: new Date(value).toJSON() });
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
