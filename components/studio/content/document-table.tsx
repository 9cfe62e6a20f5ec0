import clsx from "clsx";
import type { CSSProperties, ReactNode } from "react";
import { LuTrash2 } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Checkbox, Row, Table } from "@/components/ui/table";
import type { AnyDocument, MediaFile, TypeModel } from "@/lib/client";
import { Thumbnail } from "../articles/thumbnail";
import { SampleBadge, StateBadge } from "../badges";
import { marked, Passage } from "../list/highlighted";
import type { Selection } from "../list/use-selection";
import { documentPath, titleOf } from "./addresses";
import { Cell } from "./cell";
import { columnLabel, fieldOf, pictureField } from "./list-query";

/** What the last action did to a row. */
export interface RowResult {
  text: string;
  failed: boolean;
}

interface RowProps {
  type: TypeModel;
  selection: Selection<AnyDocument>;
  results: Record<string, RowResult>;
  /** Badges that follow a document's title. */
  marksOf?: ((document: AnyDocument) => ReactNode) | undefined;
  onBin: (document: AnyDocument) => void;
}

/** In rem: what the title needs, and what it and the cells around it do. */
const WIDTHS = { alone: 18, withActions: 26 };
const WIDE_ONLY = "@max-xl:hidden";

/** In rem. Names and addresses need more room than numbers and dates. */
function widthOf(type: TypeModel, column: string): number {
  const field = fieldOf(type, column);
  if (field?.kind === "scalar") return /email/i.test(field.type + field.name) ? 12 : 8;
  return field && !field.many ? 8.5 : 7.5;
}

function DocumentRow({
  document,
  type,
  selection,
  results,
  marksOf,
  onBin,
  hasActions,
}: RowProps & { document: AnyDocument; hasActions: boolean }) {
  const title = titleOf(type, document);
  const picture = pictureField(type);
  const result = results[document.documentId];
  const inTitle = document.highlights?.[type.titleField ?? ""];
  const state = type.drafts && <StateBadge state={document.editorial.state} />;
  const marks = (
    <>
      {marksOf?.(document)}
      <SampleBadge of={{ sample: document.sample === true }} />
    </>
  );
  return (
    <Row selected={selection.has(document)}>
      {hasActions && (
        <td>
          {selection.allows(document) && (
            <Checkbox
              label={`Select ${title}`}
              checked={selection.has(document)}
              onChange={() => selection.toggle(document)}
            />
          )}
        </td>
      )}
      <td>
        <div className="relative flex min-h-9 items-center gap-3">
          {picture && (
            <span className={WIDE_ONLY}>
              <Thumbnail cover={document[picture.name] as MediaFile | null} />
            </span>
          )}
          <div className="min-w-0">
            <div className="flex items-center gap-2">
              <Link
                href={documentPath(type, document)}
                title={title}
                className="line-clamp-2 font-medium wrap-anywhere after:absolute after:inset-0 @xl:line-clamp-1"
              >
                {inTitle ? marked(inTitle) : title}
              </Link>
              <span className={clsx("contents", WIDE_ONLY)}>{marks}</span>
            </div>
            <Passage highlights={document.highlights} titleField={type.titleField} />
            <div className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted @xl:hidden">
              {state} {marks}{" "}
              <Cell type={type} document={document} name={type.columns.at(-1) ?? "updatedAt"} />
            </div>
            {result && (
              <p
                className={clsx(
                  "mt-0.5 text-xs/5 wrap-anywhere",
                  result.failed ? "text-danger" : "text-success",
                )}
              >
                {result.text}
              </p>
            )}
          </div>
        </div>
      </td>
      {state && <td className={WIDE_ONLY}>{state}</td>}
      {type.columns.map((name) => (
        <td key={name} className={clsx("truncate text-muted", WIDE_ONLY)}>
          <Cell type={type} document={document} name={name} />
        </td>
      ))}
      {hasActions && (
        <td>
          {document.editorial.can.bin && (
            <IconButton
              label={`Move ${title} to the bin`}
              title="Move to bin"
              icon={LuTrash2}
              onClick={() => onBin(document)}
            />
          )}
        </td>
      )}
    </Row>
  );
}

// The bar lies over the headings. They fade rather than go, so that screen readers keep them.
const UNDER_BULK_BAR = "[&_thead_th]:opacity-0";

export function DocumentTable({ documents, ...row }: RowProps & { documents: AnyDocument[] }): ReactNode {
  const { type, selection } = row;
  const hasActions = documents.some(selection.allows);
  const head = (
    <>
      {hasActions && (
        <td className="w-9">
          <Checkbox
            label="Select all on this page"
            checked={selection.isComplete}
            mixed={selection.entries.length > 0 && !selection.isComplete}
            onChange={selection.isComplete ? selection.clear : selection.selectAll}
          />
        </td>
      )}
      <th>{type.titleField ? columnLabel(type, type.titleField) : type.label}</th>
      {type.drafts && <th className={clsx("w-24", WIDE_ONLY)}>State</th>}
      {type.columns.map((name) => (
        <th key={name} style={{ width: `${widthOf(type, name)}rem` }} className={clsx("truncate", WIDE_ONLY)}>
          {columnLabel(type, name)}
        </th>
      ))}
      {hasActions && (
        <th className="w-13">
          <span className="sr-only">Actions</span>
        </th>
      )}
    </>
  );
  const least = type.columns.reduce(
    (sum, name) => sum + widthOf(type, name),
    hasActions ? WIDTHS.withActions : WIDTHS.alone,
  );
  return (
    <div
      style={{ "--least": `${least}rem` } as CSSProperties}
      className={clsx(
        "relative overflow-x-auto @xl:*:min-w-(--least)",
        selection.entries.length > 0 && UNDER_BULK_BAR,
      )}
    >
      <Table label={type.pluralLabel} head={head}>
        {documents.map((document) => (
          <DocumentRow key={document.documentId} document={document} hasActions={hasActions} {...row} />
        ))}
      </Table>
    </div>
  );
}
