import { pathOf } from "../document";
import { dataOf, orNull, type Send } from "../transport";
import type { Article } from "./content";

export interface PreviewLink {
  id: string;
  createdAt: string;
  expiresAt: string;
}

/** Links that show an article's draft to someone with no account. */
export interface PreviewsClient {
  /** Those that still work. Their addresses are not kept. */
  links(documentId: string): Promise<PreviewLink[]>;
  share(documentId: string, hours: number): Promise<PreviewLink & { url: string }>;
  revoke(documentId: string, id: string): Promise<void>;
  /** Null once the link has ended. */
  open(token: string): Promise<{ article: Article; expiresAt: string } | null>;
}

function linksOf(documentId: string): string {
  return `${pathOf("/_staff/articles", documentId)}/preview-links`;
}

export function createPreviewsClient(send: Send): PreviewsClient {
  return {
    links: (documentId) => dataOf(send("GET", linksOf(documentId))),
    share: (documentId, hours) => dataOf(send("POST", linksOf(documentId), { body: { hours } })),
    revoke: (documentId, id) => send("DELETE", pathOf(linksOf(documentId), id)),
    open: (token) => orNull(dataOf(send("GET", pathOf("/_preview", token)))),
  };
}
