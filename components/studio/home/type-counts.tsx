import type { ReactNode } from "react";
import { LuPlug } from "react-icons/lu";
import { CountCard } from "@/components/ui/count-card";
import { EmptyState } from "@/components/ui/empty-state";
import type { Client, StudioModel } from "@/lib/client";
import { editableTypes, typePath } from "../content/addresses";

/** What Home shows on a headless site, which has no articles: how much there is of each type. */
export async function TypeCounts({
  client,
  model,
}: {
  client: Client;
  model: StudioModel;
}): Promise<ReactNode> {
  const collections = editableTypes(model).filter(({ kind }) => kind === "collectionType");
  if (collections.length === 0) {
    return (
      <EmptyState icon={LuPlug} title="No collections yet">
        A project’s content types appear here, and are served by the API under /api.
      </EmptyState>
    );
  }
  const cards = collections.map(async (type) => {
    const status = type.rights.readDrafts ? "draft" : "published";
    const { meta } = await client.content.list(type.route, {
      status,
      fields: ["id"],
      pagination: { pageSize: 1 },
    });
    return (
      <CountCard
        key={type.uid}
        label={type.pluralLabel}
        count={meta.pagination.total}
        href={typePath(type)}
      />
    );
  });
  return (
    <ul
      aria-label="Content by type"
      className="grid grid-cols-2 gap-2 @xl:grid-cols-3 @xl:gap-4 @4xl:grid-cols-4"
    >
      {await Promise.all(cards)}
    </ul>
  );
}
