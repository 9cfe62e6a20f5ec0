"use client";

import type { ReactNode } from "react";
import { LuImport } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Page } from "@/lib/client";
import type { ImportSummary } from "@/lib/client/studio/imports";
import type { ListParams } from "../../list/list-params";
import { Results } from "../../list/results";
import { useListNavigation } from "../../list/use-list-navigation";
import { SettingsPage, SettingsSection } from "../settings-page";
import { useRefreshing } from "../use-refreshing";
import { ImportForm } from "./import-form";
import { describeOutcome, IMPORT_PATH, isBusy, STATES } from "./wording";

function ImportRow({ id, name, format, counts, state, failure, startedAt }: ImportSummary) {
  return (
    <Row>
      <td>
        <Link href={`${IMPORT_PATH}/${id}`} className="block rounded-md">
          <span className="block truncate font-medium">{name}</span>
          {counts && (
            <span className="mt-0.5 block truncate text-xs text-muted">
              {describeOutcome(counts, failure)} · {format}
            </span>
          )}
        </Link>
      </td>
      <td>
        <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>
      </td>
      <td className="text-muted @max-xl:hidden">
        <Time recent value={startedAt} />
      </td>
    </Row>
  );
}

export function ImportScreen({
  params,
  imports,
}: {
  params: ListParams;
  imports: Page<ImportSummary>;
}): ReactNode {
  const { loading, show } = useListNavigation(params);
  useRefreshing(imports.data.some(isBusy));
  const head = (
    <>
      <th>File</th>
      <th className="w-26">Status</th>
      <th className="w-36 @max-xl:hidden">Started</th>
    </>
  );
  return (
    <SettingsPage
      title="Import"
      description="Bring in an export of Strapi, WordPress, Ghost or Shopify, a Markdown blog or a spreadsheet. Importing the same file again makes no duplicates."
    >
      <ImportForm />
      <SettingsSection title="Past imports">
        <Results pagination={imports.meta.pagination} loading={loading} onPage={(page) => show({ page })}>
          {imports.data.length === 0 ? (
            <EmptyState icon={LuImport} heading="h3" title="Nothing imported yet">
              Each import is listed here with its report, and can be undone.
            </EmptyState>
          ) : (
            <Table label="Past imports" head={head}>
              {imports.data.map((summary) => (
                <ImportRow key={summary.id} {...summary} />
              ))}
            </Table>
          )}
        </Results>
      </SettingsSection>
    </SettingsPage>
  );
}
