"use client";

import type { ReactNode } from "react";
import { LoadFailure } from "@/components/studio/shell/load-failure";

export default function AdminError({ retry }: { retry: () => void }): ReactNode {
  return (
    <main>
      <LoadFailure retry={retry} />
    </main>
  );
}
