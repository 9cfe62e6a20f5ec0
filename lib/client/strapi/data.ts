// The client's `Data`, with private attributes: a project's own code sees them.
import type { AnyEntity, ComponentEntity, DocumentEntity } from "../model/entity";
import type { AttributeNames as Names } from "../model/schema";
import type * as UID from "../model/uid";

export type { DocumentID, ID } from "../model/data";

export type ContentType<
  U extends UID.ContentType = UID.ContentType,
  Keys extends Names<U> = Names<U>,
> = DocumentEntity<U, "server", Keys>;
export type Component<
  U extends UID.Component = UID.Component,
  Keys extends Names<U> = Names<U>,
> = ComponentEntity<U, "server", Keys>;
export type Entity<U extends UID.Schema = UID.Schema, Keys extends Names<U> = Names<U>> = AnyEntity<
  U,
  "server",
  Keys
>;

export type { ContentType as Document };
