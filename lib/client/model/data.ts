import type { AnyEntity, ComponentEntity, DocumentEntity } from "./entity";
import type { AttributeNames } from "./schema";
import type * as UID from "./uid";

export type ID = string | number;
export type DocumentID = string;

export type ContentType<
  U extends UID.ContentType = UID.ContentType,
  Keys extends AttributeNames<U> = AttributeNames<U>,
> = DocumentEntity<U, "api", Keys>;

export type Component<
  U extends UID.Component = UID.Component,
  Keys extends AttributeNames<U> = AttributeNames<U>,
> = ComponentEntity<U, "api", Keys>;

export type Entity<
  U extends UID.Schema = UID.Schema,
  Keys extends AttributeNames<U> = AttributeNames<U>,
> = AnyEntity<U, "api", Keys>;

export type { ContentType as Document };
