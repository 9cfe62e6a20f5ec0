import { useEffect, useState } from "react";
import type { BuyerOrder } from "@/lib/client";
import { shop } from "../api";
import { settleCart } from "../cart/cart-store";

const FIRST_PAUSE_MS = 1_000;
const LONGEST_PAUSE_MS = 10_000;

interface LiveOrder {
  /** Null if there is no such order, and undefined until that is known. */
  order: BuyerOrder | null | undefined;
  isCutOff: boolean;
}

/** Follows an order for as long as it may change by itself, and empties the cart once it is placed. */
export function useLiveOrder(sessionId: string, first: LiveOrder["order"]): LiveOrder {
  const [order, setOrder] = useState(first);
  const [isCutOff, setCutOff] = useState(false);

  useEffect(() => {
    if (order) settleCart(order);
  }, [order]);

  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function ask(pause: number) {
      const answer = await shop.order(sessionId).catch(() => undefined);
      if (!wanted) return;
      setCutOff(answer === undefined);
      if (answer !== undefined) setOrder(answer);
      const mayChange = answer === undefined || answer?.state === "confirming" || answer?.state === "waiting";
      if (mayChange) timer = setTimeout(ask, pause, Math.min(pause * 1.5, LONGEST_PAUSE_MS));
    }
    void ask(FIRST_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [sessionId]);

  return { order, isCutOff };
}
