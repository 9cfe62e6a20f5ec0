import type { ReactNode } from "react";
import type { FieldModel, MediaFile, ShapeModel } from "@/lib/client";
import { titleOf } from "../content/addresses";
import { useModel } from "../content/model-context";
import { MarkdownPreview } from "../markdown-preview";
import { FileThumbnail } from "../media/file-thumbnail";

type Values = Record<string, unknown>;

function listOf(value: unknown): Values[] {
  return [value ?? []].flat() as Values[];
}

function wordsOf(node: Values): string {
  return typeof node.text === "string" ? node.text : listOf(node.children).map(wordsOf).join("");
}

function Value({ field, value }: { field: FieldModel; value: unknown }): ReactNode {
  const { types, components } = useModel();
  if (field.kind === "media") {
    return (listOf(value) as unknown as MediaFile[]).map((file) => (
      <FileThumbnail key={file.id} file={file} className="mr-2 mb-1 inline-grid h-24 w-36 rounded-lg" />
    ));
  }
  if (field.kind === "relation") {
    const nameOf = (entry: Values) => {
      const type = types.find(({ uid }) => uid === (entry.__type ?? field.targets[0]));
      return type ? titleOf(type, entry) : [];
    };
    return listOf(value).flatMap(nameOf).join(", ");
  }
  if (field.kind === "component") {
    return listOf(value).map((item, index) => {
      const shape = components.find(({ uid }) => uid === (item.__component ?? field.components[0]));
      return (
        <div key={index} className="mt-1.5 rounded-lg border border-line p-3">
          {shape && <DocumentView shape={shape} values={item} />}
        </div>
      );
    });
  }
  if (field.type === "richtext") return <MarkdownPreview source={String(value)} />;
  if (field.type === "blocks")
    return listOf(value).map((block, index) => <p key={index}>{wordsOf(block)}</p>);
  if (field.type === "boolean") return value ? "Yes" : "No";
  return (
    <span className="whitespace-pre-wrap">{typeof value === "string" ? value : JSON.stringify(value)}</span>
  );
}

/** A document's or a component's filled fields, to be read and not edited. */
export function DocumentView({ shape, values }: { shape: ShapeModel; values: Values }): ReactNode {
  const filled = shape.fields.filter(
    ({ name, hidden }) => !hidden && values[name] !== "" && listOf(values[name]).length > 0,
  );
  if (filled.length === 0) return <p className="text-sm text-muted">Nothing was filled in.</p>;
  return (
    <dl className="space-y-3">
      {filled.map((field) => (
        <div key={field.name}>
          <dt className="text-xs font-medium text-muted">{field.label}</dt>
          <dd className="text-sm/6 wrap-anywhere">
            <Value field={field} value={values[field.name]} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
