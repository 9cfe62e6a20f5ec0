import { useCallback, useState } from "react";
import { useLoaded } from "@/components/ui/use-loaded";
import type { Quote } from "@/lib/client";
import { shop } from "./api";
import { usePageRestored } from "./use-page-restored";

interface LiveQuote {
  quote?: Quote;
  error?: unknown;
  refresh: () => void;
}

/** Today's price and stock of each item, for this browser. Neither depends on how many are wanted. */
export function useQuote(documentIds: string[]): LiveQuote {
  const [request, setRequest] = useState(0);
  const refresh = () => setRequest((count) => count + 1);
  usePageRestored(refresh);

  const key = JSON.stringify({ request, documentIds });
  const load = useCallback(() => {
    const asked: { documentIds: string[] } = JSON.parse(key);
    return shop.quote(asked.documentIds.map((documentId) => ({ documentId, quantity: 1 })));
  }, [key]);
  const { data, error } = useLoaded(documentIds.length > 0 ? load : null);
  return { quote: data, error, refresh };
}
