import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { OpenDocument } from "./open-document";

interface DocumentData<Data> {
  data?: Data;
  error?: unknown;
  /** Shows what a write has answered, in place of any read that is still on its way. */
  show(data: Data): void;
  reload(): void;
}

/**
 * Something about the open document, read again on returning to the window and, while there is any,
 * after each save.
 */
export function useDocumentData<Data extends object | null>(
  document: OpenDocument,
  load: (document: OpenDocument) => Promise<Data>,
): DocumentData<Data> {
  const [state, setState] = useState<{ data?: Data; error?: unknown }>({});
  const latest = useRef(0);

  function reload() {
    const turn = ++latest.current;
    load(document).then(
      (data) => turn === latest.current && setState({ data }),
      (error: unknown) => turn === latest.current && setState(({ data }) => ({ data, error })),
    );
  }

  const onFocus = useEffectEvent(() => document.drafts && reload());
  const onRevision = useEffectEvent(() => {
    const isEmpty = state.data !== undefined && Object.keys(state.data ?? {}).length === 0;
    if (document.drafts && !isEmpty) reload();
  });
  useEffect(() => onRevision(), [document.editorial.revision]);
  useEffect(() => {
    window.addEventListener("focus", onFocus);
    return () => window.removeEventListener("focus", onFocus);
  }, []);

  function show(data: Data) {
    latest.current++;
    setState({ data });
  }
  return { ...state, show, reload };
}
