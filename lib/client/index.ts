import { createClient as createTypedClient } from "./client";
import type { Collections, Singles } from "./content";
import { createEditorialClient, type EditorialClient } from "./editorial";
import { createFindingClient, type FindingClient } from "./finding";
import { createPreviewsClient, type PreviewsClient } from "./previews";
import { createShopClient, createShopStaffClient, type ShopClient, type ShopStaffClient } from "./shop";
import type { ShopCollections } from "./shop-types";
import { createStaffClient, type StaffClient } from "./staff";
import { createContentClient, type ContentClient } from "./studio-content";
import { createModelClient, type ModelClient } from "./studio-model";
import { createTokenChangesClient, type TokenChangesClient } from "./token-changes";
import type { ClientOptions } from "./transport";
import type { CollectionClient, EntryQuery } from "./untyped";
import { createWholeBinClient, type WholeBinClient } from "./whole-bin";

export type { ActorRef, Editorial, HighlightPart, Outline, PublicationState, Version } from "./answers";
export { ApiError, type Clash } from "./api-error";
export type * from "./content";
export type { Referrers } from "./finding";
export type { TranslationAddress } from "./editorial";
export type * from "./editorial-types";
export type * from "./shop-types";
export type * from "./studio-content";
export type * from "./studio-model";
export type * from "./untyped";
export type { BinnedOutline, Tally } from "./whole-bin";

type BuiltIn = Collections & ShopCollections;

export interface Client extends EditorialClient {
  collection<Plural extends keyof BuiltIn>(plural: Plural): CollectionClient<BuiltIn[Plural]>;
  /** Null until the single type has been saved. */
  single<Name extends keyof Singles>(name: Name, query?: EntryQuery): Promise<Singles[Name] | null>;
  model: ModelClient;
  content: ContentClient;
  bin: WholeBinClient;
  finding: FindingClient;
  previews: PreviewsClient;
  staff: StaffClient;
  tokenChanges: TokenChangesClient;
  shop: ShopClient;
  shopStaff: ShopStaffClient;
}

/** The client as the studio and the website use it. */
export function createClient(options: ClientOptions = {}): Client {
  const client = createTypedClient(options);
  return {
    collection: (plural: string) => client.collection(plural) as never,
    single: (name: string, query) => client.single(name).find(query) as never,
    model: createModelClient(client.request),
    content: createContentClient(client.request),
    bin: createWholeBinClient(client.request),
    finding: createFindingClient(client.request),
    previews: createPreviewsClient(client.request),
    ...createEditorialClient(client.request),
    staff: createStaffClient(client.request),
    tokenChanges: createTokenChangesClient(client.request),
    shop: createShopClient(client.request),
    shopStaff: createShopStaffClient(client.request),
  };
}
