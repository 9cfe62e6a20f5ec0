"use client";

import type { ReactNode } from "react";
import { BarePage } from "@/components/site/bare-page";
import { Failure, FAILURE_TITLE } from "@/components/site/failure";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <BarePage>
      <title>{FAILURE_TITLE}</title>
      <Failure reference={error.digest} />
    </BarePage>
  );
}
