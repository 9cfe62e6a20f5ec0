import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ScalarFieldModel } from "@/lib/client";
import { textIn } from "../editor/draft/values";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";

/** A moment as a `datetime-local` input takes it: this browser's wall clock, to the minute. */
function wallClock(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 16) ?? "";
}

export function DateTimeField(props: FieldProps<ScalarFieldModel>): ReactNode {
  const moment = textIn(props.value);
  const hydrated = useHydrated();
  // Half-typed dates, such as the year 20, do not survive the trip to UTC and back.
  const [typed, setTyped] = useState<string>();
  const zone = hydrated && Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll("_", " ");

  return (
    <TextField
      {...useFrame(props, zone ? `In your time zone, ${zone}.` : undefined)}
      type="datetime-local"
      max="9999-12-31T23:59"
      readOnly={useReadOnly(props.field)}
      value={typed ?? (hydrated && moment ? wallClock(moment) : "")}
      onChange={({ target: { value } }) => {
        setTyped(value);
        props.change(() => new Date(value).toJSON() ?? "");
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
