"use client";

import { useOptimistic, type ReactNode } from "react";
import { LuListChecks } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import type { TypeModel } from "@/lib/client";
import { api } from "../api";
import { editableTypes } from "../content/addresses";
import { useModel } from "../content/model-context";
import { SettingsPage } from "../settings/settings-page";
import { useChange } from "../use-change";
import { inSentence } from "../wording";

function TypeSwitch({ type, required }: { type: TypeModel; required: boolean }) {
  const make = useChange();
  const [isOn, showOn] = useOptimistic(required);
  const toggle = () =>
    make({
      optimistically: () => showOn(!isOn),
      send: () => api.review.setRequired(type.route, !isOn),
      done: `Review is ${isOn ? "off" : "on"} for ${inSentence(type.pluralLabel)}.`,
      failed: "The setting was not changed.",
    });

  return (
    <li className="flex items-center justify-between gap-4 px-4 py-3">
      <div className="min-w-0">
        <p className="text-sm font-medium wrap-anywhere">{type.pluralLabel}</p>
        <p className="mt-0.5 text-xs text-muted">
          {isOn ? "Published only once approved" : "Published by anyone who has the right"}
        </p>
      </div>
      <button
        type="button"
        role="switch"
        aria-checked={isOn}
        aria-label={`Require review of ${inSentence(type.pluralLabel)}`}
        onClick={toggle}
        className="group h-6 w-10 shrink-0 rounded-full bg-muted/70 p-0.5 transition-colors aria-checked:bg-accent"
      >
        <span className="block size-5 rounded-full bg-surface shadow-xs transition-transform group-aria-checked:translate-x-4" />
      </button>
    </li>
  );
}

export function ReviewSettings({ reviewed }: { reviewed: string[] }): ReactNode {
  const types = editableTypes(useModel()).filter(({ drafts, rights }) => drafts && rights.readDrafts);
  return (
    <SettingsPage
      title="Review"
      description="Where review is on, a draft must be approved before the studio, the API, an import or a schedule can publish it. Who may submit and approve is set under Roles. Switching it off forgets approvals, and keeps comments."
    >
      {types.length > 0 ? (
        <ul className="max-w-2xl divide-y divide-line rounded-xl border border-line">
          {types.map((type) => (
            <TypeSwitch key={type.uid} type={type} required={reviewed.includes(type.uid)} />
          ))}
        </ul>
      ) : (
        <EmptyState icon={LuListChecks} heading="h3" title="No type has drafts">
          Only a type with draft and publish can be reviewed.
        </EmptyState>
      )}
    </SettingsPage>
  );
}
