export interface Attachment {
  id: string;
  url: string;
  /** Plain text. */
  title: string;
  alternativeText: string;
  /** HTML. */
  caption: string;
  menuOrder: number;
}

/** What a post's text can refer to in the rest of the export. */
export interface Surroundings {
  attachment(id: string): Attachment | undefined;
  /** The files that were uploaded to a post. Without an id, to this one. */
  attachedTo(postId?: string): Attachment[];
  /** The content of a reusable block. */
  pattern(id: string): string | undefined;
  /** The JSON of the post's footnotes. */
  footnotes: string | undefined;
  /** Records a loss, for the report. */
  report(message: string): void;
}
