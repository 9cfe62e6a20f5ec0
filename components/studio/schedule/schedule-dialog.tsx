import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { notify } from "@/components/ui/toaster";
import type { Scheduled, ScheduledAction } from "@/lib/client";
import { api, failedWith } from "../api";
import { FormDialog } from "../form-dialog";
import { savedRevision, type OpenDocument } from "../open-document";
import { localZone, startOfDay, wallClock, zoneName } from "./local-time";
import { ACTIONS } from "./wording";

interface ScheduleDialogProps {
  document: OpenDocument;
  action: ScheduledAction;
  /** The time that it has now. */
  at: string | undefined;
  onSet: (plans: Scheduled[]) => void;
  onClose: () => void;
}

const DESCRIPTIONS: Record<ScheduledAction, string> = {
  publish: "The draft goes live as it is at that time. If it needs review, it must be approved by then.",
  unpublish: "The published version comes down at that time, and the draft is kept.",
};

function tomorrowMorning(): string {
  return `${wallClock(startOfDay(wallClock(Date.now()).slice(0, 10), 1)).slice(0, 10)}T09:00`;
}

/** The two moments that the server offers for a time that the clocks show twice. */
function readingsIn(error: unknown): string[] {
  return failedWith(error, 400) && "choices" in error.details ? (error.details.choices as string[]) : [];
}

export function ScheduleDialog({ document, action, at, onSet, onClose }: ScheduleDialogProps): ReactNode {
  const [typed, setTyped] = useState(() => (at ? wallClock(at) : tomorrowMorning()));
  const [readings, setReadings] = useState<string[]>([]);
  const [reading, setReading] = useState("");

  async function submit() {
    await savedRevision(document);
    try {
      onSet(await api.schedule.set(document, { action, at: reading || typed, zone: localZone() }));
    } catch (error) {
      const choices = readingsIn(error);
      setReadings(choices);
      setReading(choices[0] ?? "");
      throw error;
    }
    onClose();
    notify({ title: "Scheduled." });
  }

  return (
    <FormDialog
      title={`${ACTIONS[action].label} later`}
      description={DESCRIPTIONS[action]}
      submitLabel="Schedule"
      onSubmit={submit}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            data-autofocus
            label="Date and time"
            name="at"
            type="datetime-local"
            max="9999-12-31T23:59"
            hint={`In your time zone, ${zoneName()}.`}
            error={errors.at}
            value={typed}
            onChange={({ target }) => {
              setTyped(target.value);
              setReadings([]);
              setReading("");
            }}
          />
          {readings.length > 0 && (
            <SelectField
              label="Which one?"
              value={reading}
              options={readings.map((value, index) => ({
                value,
                label: `${index === 0 ? "Before" : "After"} the clocks go back (UTC${value.slice(23).replace("Z", "")})`,
              }))}
              onChange={setReading}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
