import type { Tone } from "@/components/ui/badge";
import type { ScheduledAction } from "@/lib/client";

export const ACTIONS: Record<ScheduledAction, { label: string; coming: string; missed: string; tone: Tone }> =
  {
    publish: { label: "Publish", coming: "Goes live", missed: "was not published", tone: "accent" },
    unpublish: { label: "Unpublish", coming: "Comes down", missed: "was not unpublished", tone: "warning" },
  };
