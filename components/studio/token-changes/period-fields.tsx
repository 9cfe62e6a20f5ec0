import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { KnownToken } from "@/lib/client/studio/token-changes";
import type { ListNavigation } from "../list/use-list-navigation";
import { wallClock } from "../schedule/local-time";
import type { ChangesParams } from "./changes-params";

export function PeriodFields(props: {
  list: ListNavigation<ChangesParams>;
  tokens: KnownToken[];
}): ReactNode {
  const { params, show } = props.list;
  const hydrated = useHydrated();
  // A year that is half typed is no time yet.
  const [typed, setTyped] = useState<string>();
  const options = props.tokens.map(({ id, name, revoked }) => ({
    value: String(id),
    label: revoked ? `${name} (revoked)` : name,
  }));
  return (
    <div className="grid max-w-xl gap-3 @lg:grid-cols-2">
      <SelectField
        label="Token"
        value={params.token}
        options={options}
        onChange={(token) => show({ token })}
      />
      <TextField
        label="Since"
        type="datetime-local"
        max="8999-12-31T23:59"
        value={typed ?? (hydrated ? wallClock(params.since) : "")}
        onChange={({ target: { value } }) => {
          setTyped(value);
          if (/^[2-8]\d{3}-/.test(value)) show({ since: new Date(value).toISOString() });
        }}
        onBlur={() => setTyped(undefined)}
      />
    </div>
  );
}
