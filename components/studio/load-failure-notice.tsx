import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { reasonFor } from "./api";

interface LoadFailureProps {
  /** Begins the sentence: "The calendar". */
  what: string;
  error: unknown;
  onRetry: () => void;
}

/** Stands in for one part of a screen, while the rest works. */
export function LoadFailureNotice({ what, error, onRetry }: LoadFailureProps): ReactNode {
  return (
    <Notice
      tone="danger"
      title={`${what} could not be loaded.`}
      actions={<Button onClick={onRetry}>Try again</Button>}
    >
      {reasonFor(error)}
    </Notice>
  );
}
