import { createCollectionClient, type CollectionClient } from "./collection";
import { createFilesClient, type FilesClient } from "./files";
import type { Route, UidOfRoute } from "./model/registry";
import { createSingleClient, type SingleClient } from "./single";
import { createTransport, type ClientOptions, type Send } from "./transport";

/** A name that is known only at run time. A misspelt literal is not one. */
type Computed<Name> = string extends Name ? Name : never;

export interface Client {
  collection<Plural extends Route<"collectionType">>(plural: Plural): CollectionClient<UidOfRoute<Plural>>;
  collection<Plural extends string>(plural: Computed<Plural>): CollectionClient<string>;
  single<Singular extends Route<"singleType">>(singular: Singular): SingleClient<UidOfRoute<Singular>>;
  single<Singular extends string>(singular: Computed<Singular>): SingleClient<string>;
  files: FilesClient;
  /** Calls any other route by its path under `/api`, such as `/auth/local`, and answers the body. */
  request: Send;
}

/** The content API's client, on the server and in the browser alike. Refusals throw `ApiError`. */
export function createClient(options: ClientOptions = {}): Client {
  const send = createTransport(options);
  return {
    // A generated schema only narrows the types: the calls are the same for every type.
    collection: (plural: string) => createCollectionClient(send, plural) as never,
    single: (singular: string) => createSingleClient(send, singular) as never,
    files: createFilesClient(send),
    request: send,
  };
}
