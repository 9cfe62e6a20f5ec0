import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import type { PublicationState } from "@/lib/client";

export const STATES: Record<PublicationState, { label: string; tone: Tone }> = {
  draft: { label: "Draft", tone: "neutral" },
  published: { label: "Published", tone: "success" },
  modified: { label: "Modified", tone: "warning" },
};

export function StateBadge({ state }: { state: PublicationState | undefined }): ReactNode {
  return state && <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>;
}

export function SampleBadge({ of }: { of: { sample: boolean } }): ReactNode {
  return of.sample && <Badge tone="accent">Sample</Badge>;
}
