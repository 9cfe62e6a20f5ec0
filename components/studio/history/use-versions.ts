import { useEffect, useEffectEvent, useState, useTransition } from "react";
import type { Version } from "@/lib/client";
import { api } from "../api";
import type { OpenDocument } from "../open-document";

export interface Versions {
  /** Newest first. */
  versions: Version[];
  total: number;
  error?: unknown;
  loading: boolean;
  loadOlder(): void;
}

/** The document's history, a page at a time. What has been typed is saved first, so that it is the newest version. */
export function useVersions(document: OpenDocument): Versions {
  const [state, setState] = useState({
    versions: [] as Version[],
    total: 0,
    page: 0,
    error: undefined as unknown,
  });
  const [loading, startLoading] = useTransition();

  function loadOlder() {
    const page = state.page + 1;
    startLoading(async () => {
      try {
        if (page === 1) await document.saveNow();
        const { data, meta } = await api.history.list(document, { pagination: { page } });
        // Someone else's save moves every page along by one.
        const older = data.filter(({ id }) => id < (state.versions.at(-1)?.id ?? Infinity));
        setState({
          versions: [...state.versions, ...older],
          total: meta.pagination.total,
          page,
          error: undefined,
        });
      } catch (error) {
        setState({ ...state, error });
      }
    });
  }

  const onOpen = useEffectEvent(loadOlder);
  useEffect(() => onOpen(), []);
  return { ...state, loading, loadOlder };
}
