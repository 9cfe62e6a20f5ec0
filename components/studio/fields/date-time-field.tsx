import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ScalarFieldModel } from "@/lib/client";
import { textIn } from "../editor/draft/values";
import { wallClock, zoneName } from "../schedule/local-time";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";

export function DateTimeField(props: FieldProps<ScalarFieldModel>): ReactNode {
  const moment = textIn(props.value);
  const hydrated = useHydrated();
  // Half-typed dates, such as the year 20, do not survive the trip to UTC and back.
  const [typed, setTyped] = useState<string>();

  return (
    <TextField
      {...useFrame(props, hydrated && moment ? `In your time zone, ${zoneName()}.` : undefined)}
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
