import type { Editorial } from "../answers";
import { DocumentCalls, ifMatch, pathOf } from "../document";
import type { Entry } from "../site/content";
import type { Data, ListQuery, Page } from "../site/untyped";
import { dataOf, type Send } from "../transport";
import type { TypeModel } from "./model";

/** A document of a type that is known only at run time. */
export interface AnyDocument extends Entry, Record<string, unknown> {
  editorial: Editorial;
  locale?: string;
  /** Its other translations. */
  localizations?: { locale: string }[];
}

export interface DocumentAddress {
  type: Pick<TypeModel, "route" | "kind">;
  /** Null for one that is yet to be created. A single type needs none. */
  documentId: string | null;
  locale?: string | undefined;
}

export interface LinkTargets {
  /** Each with only its title and its uids. */
  targets: AnyDocument[];
  /** How many more there are than were sent. */
  more: number;
  /** Whether one of them has exactly this name. */
  exact: boolean;
}

/** Documents of any type, as the list and edit screens need them. */
export interface ContentClient {
  list(route: string, query: ListQuery): Promise<Page<AnyDocument>>;
  /** The draft with all that a form edits, private fields too. A very long list of links is `{ count }`. */
  open(address: DocumentAddress): Promise<AnyDocument | null>;
  /**
   * Writes the draft; on a type without drafts that is live at once. Revision 0 is that of a translation or
   * single type that does not exist yet. Of the to-many relations, the answer has only those in `data`.
   */
  save(
    address: DocumentAddress,
    data: Data,
    how?: { ifRevision?: number; autosave?: boolean },
  ): Promise<AnyDocument>;
  act(
    address: DocumentAddress,
    action: "publish" | "unpublish" | "discard-draft" | "soft-delete",
    ifRevision?: number,
  ): Promise<unknown>;
  linkTargets(uid: string, search: { words: string; locale?: string | undefined }): Promise<LinkTargets>;
}

const FORMS = "/_staff/content";

function pathTo(prefix: string, { type, documentId }: DocumentAddress): string {
  const base = `${prefix}/${type.route}`;
  return type.kind === "singleType" || documentId === null ? base : pathOf(base, documentId);
}

export function createContentClient(send: Send): ContentClient {
  return {
    list: (route, query) => send("GET", `/${route}`, { query: { ...query, withEditorial: true } }),
    open: async (address) => new DocumentCalls(send, pathTo(FORMS, address)).find({ locale: address.locale }),
    async save(address, data, { ifRevision, autosave } = {}) {
      const creates = address.type.kind === "collectionType" && address.documentId === null;
      const headers = {
        ...(!creates && ifMatch(ifRevision)),
        ...(autosave && { "Masthead-Autosave": "true" }),
      };
      const call = { query: { locale: address.locale }, body: { data }, headers };
      return dataOf(send(creates ? "POST" : "PUT", pathTo(FORMS, address), call));
    },
    act: async (address, action, ifRevision) =>
      new DocumentCalls(send, pathTo("", address)).act(action, { locale: address.locale, ifRevision }),
    linkTargets: (uid, query) => dataOf(send("GET", pathOf("/_staff/link-targets", uid), { query })),
  };
}
