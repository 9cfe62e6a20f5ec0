"use client";

import type { ReactNode } from "react";
import { LuPlus } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import type { AnyDocument, Page, TypeModel } from "@/lib/client";
import { useListNavigation } from "../list/use-list-navigation";
import { Screen } from "../shell/screen";
import { inSentence } from "../wording";
import { documentPath } from "./addresses";
import { DocumentList } from "./document-list";
import { LayoutButton } from "./layout-button";
import { ListFilters } from "./list-filters";
import type { ContentParams } from "./list-query";
import { looksOf } from "./type-looks";

interface ContentListProps {
  type: TypeModel;
  params: ContentParams;
  page: Page<AnyDocument>;
}

/** The list screen of any collection type. */
export function ContentList({ type, params, page }: ContentListProps): ReactNode {
  const navigation = useListNavigation(params);
  const isEmpty = page.meta.pagination.total === 0 && !params.q && !params.state;
  const create = (variant: "primary" | "secondary", label: ReactNode) =>
    type.rights.create && (
      <Link href={documentPath(type, { locale: params.locale })} className={buttonClass(variant)}>
        <LuPlus aria-hidden className="size-4" />
        <span>{label}</span>
      </Link>
    );

  return (
    <Screen
      title={type.pluralLabel}
      action={
        <div data-commands className="flex gap-1">
          <LayoutButton type={type} />
          {create(
            "primary",
            <>
              New <span className="@max-md:sr-only">{inSentence(type.label)}</span>
            </>,
          )}
        </div>
      }
    >
      {(!isEmpty || type.localized) && <ListFilters type={type} {...navigation} />}
      {isEmpty ? (
        <EmptyState
          icon={looksOf(type).icon}
          title={`No ${inSentence(type.pluralLabel)} yet`}
          action={create("secondary", "Create the first")}
        >
          {type.localized ? "There are none in this locale. " : ""}
          {looksOf(type).whenEmpty}
        </EmptyState>
      ) : (
        <DocumentList
          type={type}
          page={page}
          loading={navigation.loading}
          onPage={(to) => navigation.show({ page: to })}
          onClear={() => navigation.show({ q: "", state: "" })}
        />
      )}
    </Screen>
  );
}
