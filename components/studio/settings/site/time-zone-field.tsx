import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import { useHydrated } from "@/components/ui/use-hydrated";

interface TimeZoneFieldProps {
  value: string | null;
  error: string | undefined;
  onChange: (zone: string) => void;
}

export function TimeZoneField({ value, error, onChange }: TimeZoneFieldProps): ReactNode {
  // The server's list of zones is not quite the browser's.
  const known = useHydrated() ? Intl.supportedValuesOf("timeZone") : [];
  const chosen = value || "UTC";
  const zones = [...new Set(["UTC", ...known, chosen])];
  return (
    <SelectField
      label="Time zone"
      hint="Decides which day an article is dated on the website."
      value={chosen}
      options={zones.map((zone) => ({ value: zone, label: zone.replaceAll("_", " ") }))}
      onChange={onChange}
      error={error}
    />
  );
}
