import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { OrderFlag } from "@/lib/client";

const ADVICE: Record<OrderFlag, string> = {
  "amount-mismatch": "What was paid is not what the order came to. Compare the two before you send anything.",
  "late-payment": "The payment came after the checkout had ended.",
  "out-of-stock": "Some of it was no longer in stock when the payment came. Find more, or refund it.",
  "product-purged": "It holds something that has been deleted for ever.",
  dispute: "The buyer has disputed the payment. Answer in Stripe’s dashboard.",
  "refund-failed": "A refund failed, so the buyer has not had that money back.",
};

export function AttentionNotice({
  flags,
  onResolve,
}: {
  flags: OrderFlag[];
  onResolve?: () => void;
}): ReactNode {
  return (
    <Notice
      tone="danger"
      title="This order needs attention"
      actions={onResolve && <Button onClick={onResolve}>Mark as resolved</Button>}
    >
      {flags.map((flag) => (
        <p key={flag}>{ADVICE[flag]}</p>
      ))}
    </Notice>
  );
}
