import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Referrers } from "@/lib/client";
import { documentPath, titleOf } from "../content/addresses";
import { useModel } from "../content/model-context";

function Referrer({ uid, id, title, binned, ...address }: Referrers["referrers"][number]) {
  const type = useModel().types.find((candidate) => candidate.uid === uid);
  if (!type) return null;
  const name = titleOf(type, { id, [type.titleField ?? ""]: title });
  return (
    <li className="flex min-h-9 items-center gap-2">
      {type.hasRoutes && !binned ? (
        // A new tab, because this list is mostly shown in the middle of something else.
        <a
          href={documentPath(type, address)}
          target="_blank"
          className="truncate py-1 font-medium hover:underline"
        >
          {name}
        </a>
      ) : (
        <span className="truncate font-medium">{name}</span>
      )}
      {binned && <Badge>In the bin</Badge>}
      <span className="ml-auto shrink-0 text-xs text-muted">
        {type.label}
        {address.locale && ` · ${address.locale}`}
      </span>
    </li>
  );
}

export function ReferrerList({ referrers, total }: Referrers): ReactNode {
  return (
    <ul aria-label="Linked from" className="divide-y divide-line border-y border-line text-sm">
      {referrers.map((referrer) => (
        <Referrer key={`${referrer.uid} ${referrer.id}`} {...referrer} />
      ))}
      {total > referrers.length && (
        <li className="py-2 text-muted">and {(total - referrers.length).toLocaleString("en")} more</li>
      )}
    </ul>
  );
}
