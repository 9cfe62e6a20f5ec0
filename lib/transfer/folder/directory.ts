import type { ContentType } from "@/lib/cms";

export interface Listed {
  type: ContentType;
  documentId: string;
  /** One in which it exists; empty on a type without locales. */
  locale: string;
}

export function keyOfTranslation({ documentId, locale }: Omit<Listed, "type">): string {
  return `${documentId} ${locale}`;
}

/** What front matter calls the documents that it links to: by title, or by id where titles are not enough. */
export class Directory {
  private readonly byId = new Map<string, Listed & { title: string | undefined }>();
  /** Null for a title that several documents bear. */
  private readonly byTitle = new Map<string, string | null>();

  /** A file's title is its address. */
  add(listed: Listed, title: unknown): void {
    const { type, documentId } = listed;
    const text = typeof title === "string" && title !== "" ? title : undefined;
    if (!this.get(type, documentId)) this.byId.set(`${type.uid} ${documentId}`, { ...listed, title: text });
    if (text === undefined) return;
    const bearer = this.byTitle.get(`${type.uid} ${text}`);
    this.byTitle.set(
      `${type.uid} ${text}`,
      bearer === undefined || bearer === documentId ? documentId : null,
    );
  }

  /** Undefined for a document that the export does not hold. */
  nameOf(type: ContentType, documentId: string): string | undefined {
    const listed = this.get(type, documentId);
    if (!listed?.title) return listed?.documentId;
    return this.find(type, listed.title) === listed ? listed.title : documentId;
  }

  find(type: ContentType, name: string): Listed | undefined {
    return this.get(type, name) ?? this.get(type, this.byTitle.get(`${type.uid} ${name}`) ?? "");
  }

  private get(type: ContentType, documentId: string) {
    return this.byId.get(`${type.uid} ${documentId}`);
  }
}
