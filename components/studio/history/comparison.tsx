import clsx from "clsx";
import { useCallback, useState, type ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useLoaded } from "@/components/ui/use-loaded";
import type { TranslationAddress, Version } from "@/lib/client";
import { api, reasonFor } from "../api";
import { ChangeList } from "./change-list";
import { actionOf } from "./wording";

interface ComparisonProps {
  document: TranslationAddress;
  versions: Version[];
  selected: Version;
  action: ReactNode;
}

const PREVIOUS = { value: "previous", label: "The version before it" };

function optionOf(version: Version, index: number): { value: string; label: string } {
  const time = new Date(version.createdAt).toLocaleString("en", { dateStyle: "medium", timeStyle: "medium" });
  const label =
    index === 0 ? "The current version" : `${time}: ${actionOf(version)} by ${version.actor.name}`;
  return { value: String(version.id), label };
}

/** What differs between the selected version and another, always from the older to the newer. */
export function Comparison({ document, versions, selected, action }: ComparisonProps): ReactNode {
  const { route, single, documentId, locale } = document;
  const [chosen, choose] = useState(PREVIOUS.value);
  const other = versions.find((version) => version !== selected && String(version.id) === chosen);
  const from = other && Math.min(other.id, selected.id);
  const to = Math.max(other?.id ?? 0, selected.id);
  const { data, error, loading } = useLoaded(
    useCallback(
      () => api.history.diff({ route, single, documentId, locale }, { from, to }),
      [route, single, documentId, locale, from, to],
    ),
  );

  return (
    <div className="flex min-h-0 min-w-0 grow flex-col">
      <div className="flex flex-wrap items-end justify-between gap-2 border-b border-line p-1 pb-3 max-md:pt-3 md:pl-5">
        <SelectField
          label="Compare with"
          className="max-w-sm grow basis-40"
          value={other ? chosen : PREVIOUS.value}
          options={[PREVIOUS, ...versions.map(optionOf).filter(({ value }) => value !== String(selected.id))]}
          onChange={choose}
        />
        {action}
      </div>
      <section
        key={`${data?.from} ${data?.to}`}
        aria-label="Changes"
        aria-busy={loading}
        data-oldest={data?.from === null || undefined}
        tabIndex={0}
        className={clsx(
          "grow overflow-y-auto px-1 pt-4 -outline-offset-2 md:pl-5",
          loading && data && "opacity-50 delay-150",
        )}
      >
        {data?.from === null && (
          <p className="mb-4 text-sm text-muted">This is the oldest version, shown whole.</p>
        )}
        {data && <ChangeList route={route} changes={data.changes} />}
        {!data && loading && <Skeleton label="Comparing" />}
        {error !== undefined && (
          <Notice tone="danger" title="These versions could not be compared.">
            {reasonFor(error)}
          </Notice>
        )}
      </section>
    </div>
  );
}
