import { useState } from "react";
import { usePageRestored } from "../use-page-restored";

interface Leaving {
  leave: () => void;
  busy: boolean;
  failure?: string;
}

/** For a button that leads to another page, and stays busy until that has come. `go` answers why it did not. */
export function useLeaving(go: () => Promise<string | undefined>): Leaving {
  const [state, setState] = useState<Omit<Leaving, "leave">>({ busy: false });
  usePageRestored(() => setState({ busy: false }));

  async function leave() {
    setState({ busy: true });
    const failure = await go();
    if (failure) setState({ busy: false, failure });
  }

  return { leave, ...state };
}
