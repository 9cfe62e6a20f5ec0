import { useEffect, useState } from "react";

interface Loaded<T> {
  /** The latest answer. While `loading`, it belongs to an earlier request. */
  data?: T;
  error?: unknown;
  loading: boolean;
}

/** Calls `load` whenever it changes, so it must be memoised; null loads nothing. A late answer is dropped. */
export function useLoaded<T>(load: (() => Promise<T>) | null, delayMs = 0): Loaded<T> {
  const [result, setResult] = useState<{ of?: typeof load; data?: T; error?: unknown }>({});

  useEffect(() => {
    if (!load) return;
    let wanted = true;
    const timer = setTimeout(() => {
      load().then(
        (data) => wanted && setResult({ of: load, data }),
        (error: unknown) => wanted && setResult({ of: load, error }),
      );
    }, delayMs);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [load, delayMs]);

  const loading = load !== null && result.of !== load;
  return { data: result.data, error: loading ? undefined : result.error, loading };
}
