import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

export function NotSetUp(): ReactNode {
  return (
    <Notice tone="warning" title="The shop is not set up yet">
      It cannot take payments at the moment. Please come back later.
    </Notice>
  );
}

export function TestPaymentsNote(): ReactNode {
  return (
    <Notice tone="neutral" title="Test payments">
      This shop only pretends to charge: no money moves, and nothing is sent.
    </Notice>
  );
}
