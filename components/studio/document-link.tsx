"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { DocumentRef, StudioModel } from "@/lib/client";
import { documentPath, editableTypes } from "./content/addresses";
import { useModel } from "./content/model-context";

interface DescribedDocument {
  name: string;
  /** Its type and locale: "Dish · fr". */
  kind: string;
  href: string | undefined;
}

export function describeDocument(model: StudioModel, document: DocumentRef): DescribedDocument {
  const type = model.types.find(({ uid }) => uid === document.uid);
  const label = type?.label ?? document.uid.slice(document.uid.lastIndexOf(".") + 1);
  const goesByType = type?.kind === "singleType" || !type?.titleField;
  return {
    name: (type?.kind !== "singleType" && document.title?.trim()) || (goesByType ? label : "Untitled"),
    kind: [label, document.locale].filter(Boolean).join(" · "),
    href: type && editableTypes(model).includes(type) ? documentPath(type, document) : undefined,
  };
}

/** A document of any type by its name, leading to its editor, above a line that begins with its type. */
export function DocumentLink(props: {
  document: DocumentRef;
  className?: string;
  children?: ReactNode;
}): ReactNode {
  const { name, kind, href } = describeDocument(useModel(), props.document);
  const style = "line-clamp-2 w-fit text-sm/6 font-medium wrap-anywhere";
  return (
    <div className={clsx("min-w-0", props.className)}>
      {href ? (
        <Link href={href} className={clsx(style, "hover:underline")}>
          {name}
        </Link>
      ) : (
        <p className={style}>{name}</p>
      )}
      <p className="truncate text-xs text-muted">
        {kind}
        {props.children}
      </p>
    </div>
  );
}
