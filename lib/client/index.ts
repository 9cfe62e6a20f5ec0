import { createClient as createTypedClient } from "./client";
import type { Collections, Singles } from "./site/content";
import { picturesIn, type Picture } from "./site/pictures";
import { createPreviewsClient, type PreviewsClient } from "./site/previews";
import { createShopClient, createShopStaffClient, type ShopClient, type ShopStaffClient } from "./site/shop";
import type { ShopCollections } from "./site/shop-types";
import type { CollectionClient, EntryQuery } from "./site/untyped";
import { createContentClient, type ContentClient } from "./studio/content";
import { createEditorialClient, type EditorialClient } from "./studio/editorial";
import { createFindingClient, type FindingClient } from "./studio/finding";
import { createModelClient, type ModelClient } from "./studio/model";
import { createStaffClient, type StaffClient } from "./studio/staff";
import { createTokenChangesClient, type TokenChangesClient } from "./studio/token-changes";
import { createWholeBinClient, type WholeBinClient } from "./studio/whole-bin";
import type { ClientOptions } from "./transport";

export type {
  Editorial,
  FieldStep,
  HighlightPart,
  Omission,
  Outline,
  PublicationState,
  Version,
} from "./answers";
export { ApiError, type Clash } from "./api-error";
export type * from "./site/content";
export type { Picture };
export type { Referrers } from "./studio/finding";
export type { TranslationAddress } from "./studio/editorial";
export type * from "./studio/editorial-types";
export type * from "./site/shop-types";
export type * from "./studio/content";
export type * from "./studio/model";
export type * from "./site/untyped";
export type { BinnedOutline, Tally } from "./studio/whole-bin";

type BuiltIn = Collections & ShopCollections;

export interface Client extends EditorialClient {
  collection<Plural extends keyof BuiltIn>(plural: Plural): CollectionClient<BuiltIn[Plural]>;
  /** Null until the single type has been saved. */
  single<Name extends keyof Singles>(name: Name, query?: EntryQuery): Promise<Singles[Name] | null>;
  picturesIn(text: string): Promise<Picture[]>;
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
    picturesIn: (text) => picturesIn(client.request, text),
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
