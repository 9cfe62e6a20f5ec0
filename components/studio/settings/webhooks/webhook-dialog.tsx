import { useState, type ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { TextField } from "@/components/ui/field";
import { RadioGroup } from "@/components/ui/radio-group";
import type { Webhook, WebhookForm } from "@/lib/client/studio/webhooks";
import { FormDialog } from "../../form-dialog";
import { useStudio } from "../../shell/studio-context";
import { EventFields } from "./event-fields";
import { HeaderFields, headerRowsOf, headersOf } from "./header-fields";
import { READERS } from "./wording";

/** All that changes a published site, which is what a first webhook is nearly always for. */
const USUAL_EVENTS = ["entry.publish", "entry.unpublish", "entry.delete", "entry.restore", "import.finish"];

interface WebhookDialogProps {
  /** A new one unless given. */
  webhook?: Webhook;
  onSubmit: (form: Omit<WebhookForm, "enabled">) => Promise<void>;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onSubmit, onClose }: WebhookDialogProps): ReactNode {
  const { headless } = useStudio();
  const [events, setEvents] = useState(webhook?.events ?? USUAL_EVENTS);
  const [readsAs, setReadsAs] = useState(webhook?.readsAs ?? "read-only");
  const [headers, setHeaders] = useState(headerRowsOf(webhook?.headers ?? []));
  return (
    <FormDialog
      wide
      title={webhook ? "Edit webhook" : "New webhook"}
      submitLabel={webhook ? "Save" : "Create webhook"}
      onSubmit={(valueOf) =>
        onSubmit({ name: valueOf("name"), url: valueOf("url"), events, readsAs, headers: headersOf(headers) })
      }
      onClose={onClose}
    >
      {(errors) => (
        <>
          <div className="grid gap-4 @lg:grid-cols-[2fr_3fr]">
            <TextField
              label="Name"
              name="name"
              autoComplete="off"
              required
              data-autofocus
              defaultValue={webhook?.name}
              error={errors.name}
            />
            <TextField
              label="Address"
              name="url"
              type="url"
              autoComplete="off"
              required
              placeholder="https://example.com/hooks/masthead"
              defaultValue={webhook?.url}
              error={errors.url}
            />
          </div>
          <EventFields events={events} withOrders={!headless} onChange={setEvents} />
          <RadioGroup
            legend="Content that it is sent"
            name="reader"
            options={optionsOf(READERS)}
            value={readsAs}
            onChange={setReadsAs}
            className="@lg:grid-cols-2"
          />
          <HeaderFields rows={headers} onChange={setHeaders} />
        </>
      )}
    </FormDialog>
  );
}
