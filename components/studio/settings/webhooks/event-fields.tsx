import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import { EVENT_GROUPS } from "./wording";

interface EventFieldsProps {
  events: string[];
  withOrders: boolean;
  onChange: (events: string[]) => void;
}

export function EventFields({ events, withOrders, onChange }: EventFieldsProps): ReactNode {
  const toggle = (name: string) =>
    onChange(events.includes(name) ? events.filter((other) => other !== name) : [...events, name]);
  return (
    <fieldset>
      <legend className="text-[0.8125rem] font-medium">Events</legend>
      <div className="mt-1.5 divide-y divide-line rounded-xl border border-line">
        {EVENT_GROUPS.filter(({ area }) => withOrders || area !== "order").map(({ area, label, verbs }) => (
          <div
            key={area}
            role="group"
            aria-label={label}
            className="grid gap-x-4 px-3 py-1.5 @lg:grid-cols-[4.5rem_1fr]"
          >
            <p aria-hidden className="text-sm/7 text-muted">
              {label}
            </p>
            <div className="grid grid-cols-2 gap-x-2 @xl:grid-cols-4">
              {Object.entries(verbs).map(([verb, wording]) => (
                <CheckField
                  key={verb}
                  label={wording}
                  title={`${area}.${verb}`}
                  checked={events.includes(`${area}.${verb}`)}
                  onChange={() => toggle(`${area}.${verb}`)}
                />
              ))}
            </div>
          </div>
        ))}
      </div>
    </fieldset>
  );
}
