import type { ReactNode } from "react";
import { LuTriangleAlert } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export function LoadFailure({ retry }: { retry: () => void }): ReactNode {
  return (
    <EmptyState
      icon={LuTriangleAlert}
      heading="h1"
      title="This screen could not be loaded"
      action={<Button onClick={() => retry()}>Try again</Button>}
    >
      Your content is safe. If this keeps happening, the server’s log says why.
    </EmptyState>
  );
}
