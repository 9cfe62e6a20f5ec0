import type { Readable } from "node:stream";
import type { Context, Dictionary, WriteParams } from "@/lib/cms";
import type { ImportOptions } from "./options";
import type { Note, Remark, StoredFile } from "./source";

/** An entry to link to. It is looked up by `key`, then by `slug`, then by `name` in any case. */
export interface Related {
  /** That of an item of the target type, which this import or an earlier one has loaded. */
  key?: string;
  /** Tried before all else, and kept if the entry is created. */
  documentId?: string;
  name?: string;
  slug?: string;
  /** If it is created, it is not published. */
  isDraft?: boolean;
  /** The values to create it with, beside its name and slug. Without them, a miss refuses the item. */
  orCreate?: Dictionary;
  /** The paths of its page on the old site. */
  oldPaths?: string[];
}

export interface Content {
  /** As the document service takes it. */
  data: Dictionary;
  /** By relation field. They are found or created in the item's own transaction. */
  related?: Record<string, Related | Related[] | null | undefined>;
}

interface ItemBase {
  /** Where it stands in the source, such as "row 12" or a file's path. */
  origin: string;
  uid: string;
  /** The same in every export of this source, and in no other source: a site's address and a post's id, say. */
  key: string;
  /** Changes when the item does. `markOf` makes one. */
  fingerprint: string;
  /** The document to update, or to create with this id. */
  documentId?: string | undefined;
  locale?: string | undefined;
  /** Its paths on the old site, such as `/2020/01/hello/` or `/?p=12`. They redirect while it is public. */
  oldPaths?: string[];
  /** Reported if the item is written. */
  remarks?: Remark[];
  /** It has a step in `Run.finish`, which stays due until it has run, in this import or a later one. */
  unfinished?: boolean;
  /** Marks by which a reader knows again an item that has no key of its own. */
  likenesses?: string[];
}

/** One translation of a document, which the loader writes. */
export interface ContentItem extends ItemBase {
  status: "published" | "draft" | "binned";
  /** When a draft is to be published, unless that has passed. Null calls off what an earlier import planned. */
  publishAt?: Date | null;
  timestamps?: WriteParams["timestamps"];
  /** Called only if the item is new or has changed, and outside any transaction, so it may store files. */
  compose(note: Note): Content | Promise<Content>;
}

/** An item that writes itself, through `tx.documents`. It is reported and undone as any other is. */
export interface CustomItem extends ItemBase {
  /** `existing` is the document to update, if there is one. Answers the id of the document. */
  write(tx: Context, existing: string | undefined, note: Note): Promise<string>;
}

export type Item = ContentItem | CustomItem;

/** The rest of an `unfinished` item, such as its links to items that came after it. */
export interface Finish extends Pick<ItemBase, "origin" | "uid" | "key"> {
  write(tx: Context, documentId: string, note: Note): Promise<unknown>;
}

export interface FileRequest {
  /** What the source calls it, for the report. */
  address: string;
  /** Where its bytes are, if the source has them. Otherwise `address` is fetched, with `--fetch-media`. */
  content?: string | Readable | undefined;
  /** Its hash in the site that exported it, if one did. Such a file is taken even if it is damaged. */
  exportedHash?: string | undefined;
  /** Any of them finds the file again in a later import that lacks its bytes, or has a bad copy. */
  keys?: string[];
  /** By default, the last part of its path or address. */
  name?: string | undefined;
  alternativeText?: string | undefined;
  caption?: string | undefined;
  /** Its paths on the old site, which redirect to it. */
  oldPaths?: string[];
}

export interface Naming {
  name: string;
  slug: string;
}

type Stream<Value> = AsyncIterable<Value> | Iterable<Value>;

/** One import, as its reader sees it. In a dry run everything works just the same, and is then thrown away. */
export interface Run {
  /** For reading the model and what is stored. Whatever is written through it is undone with the import. */
  readonly ctx: Context;
  readonly options: ImportOptions;
  /** The absolute path of what was given. */
  readonly location: string;
  /** A folder for the reader's own files, which is removed afterwards. */
  readonly scratch: string;
  /** The reader's `format`, unless the reader sets a more exact one. */
  format: string;

  /**
   * Writes what is new or has changed, many items to a transaction, and reports each. An item that throws an
   * `ImportError`, or that the site turns down, is refused and stops no other. `items` is read outside any
   * transaction and ahead of the writing; all is stored when this resolves.
   */
  load(items: Stream<Item>): Promise<void>;
  /** A second pass. It runs the steps of items that are still unfinished, and passes over the rest. */
  finish(steps: Stream<Finish>): Promise<void>;
  /** Finds or creates entries that no item links to, such as unused tags. They are reported as added. */
  include(uid: string, wanted: Related[]): Promise<void>;
  /** The document that an item became, in this import or an earlier one. Inside a `write`, pass its `tx`. */
  find(uid: string, key: string, tx?: Context): Promise<string | undefined>;
  /** Reserves a free name and slug for an item, so that others can link to it before it is stored. */
  reserve(uid: string, key: string, wanted: Naming): Promise<Naming>;
  /** Stores a file, unless it already is, or notes why it cannot. Never call it inside a `write`. */
  file(request: FileRequest, note: Note): Promise<StoredFile | undefined>;

  /** Awaited for each part of a first pass, which stores nothing. It shows progress, and throws if the import is stopped. */
  readonly surveyed: () => Promise<void>;
  /** How far the reader has come, in any unit, such as bytes. */
  progress(done: number, total: number): void;
  /** For what is no content. */
  skip(origin: string, reason: string): void;
  /** For what is content, but cannot be read. An error that is no fault of the input is thrown on. */
  refuse(origin: string, reason: unknown): void;
  noteFor(origin: string): Note;
}

export interface WrittenSchemas {
  /** Their paths within the project. */
  files: string[];
  notes: string[];
  /** What `LOCALES` must hold for the content to fit. */
  locales: string[];
}

export interface Reader {
  /** Such as "WordPress export". */
  format: string;
  /** What it reads, to complete the sentence "Masthead imports …". */
  reads: string;
  /** The collections that it fills, by their plural names. The site must have them. Absent if it fills any. */
  types?: string[];
  /** Judges a file or a folder by its content. A zip that no reader claims is unpacked, and offered again. */
  recognises(path: string, options: ImportOptions): Promise<boolean>;
  /** An `ImportError` that it throws ends the import. What was loaded until then stays, and can be undone. */
  read(path: string, run: Run): Promise<void>;
  /** For a source that describes its own model. */
  writeSchemas?(
    path: string,
    folder: string,
    setting: Pick<Run, "scratch" | "options">,
  ): Promise<WrittenSchemas>;
}
