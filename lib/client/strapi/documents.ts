import type { Input, NewInput } from "../model/input";
import type { ContentTypeUid, HasDrafts } from "../model/registry";
import type { MayBeDraft, NoQuery, Result } from "../model/result";
import type { Checked, Selection } from "../model/selection";
import type { Paging, PublicationFilter } from "../query";
import type { Untyped, UntypedRecord } from "./untyped";

interface Shaping<U> extends Pick<Selection<U, "server">, "fields" | "populate"> {
  locale?: string;
}

interface WithStatus<U> extends Shaping<U> {
  /** `draft` unless given, unlike over HTTP. */
  status?: "draft" | "published";
}

interface FindParams<U> extends WithStatus<U>, Selection<U, "server"> {
  start?: number;
  limit?: number;
  page?: number;
  pageSize?: number;
  pagination?: Paging;
  publicationFilter?: PublicationFilter;
  _q?: string;
}

interface ActionParams<U> extends Shaping<U> {
  documentId: string;
}

interface FindOneParams<U> extends WithStatus<U>, Pick<Selection<U, "server">, "filters"> {
  documentId: string;
}

interface CreateParams<U, Data> extends WithStatus<U> {
  data: Data;
}

interface UpdateParams<U> extends CreateParams<U, Input<U>> {
  documentId: string;
}

type IsDraft<Params> = MayBeDraft<Params, "draft">;
type Document<U, Params> = Result<U, Params, "server", IsDraft<Params>>;

/** One entry for each translation that the action touched. */
interface Outcome<U, Params, Draft> {
  documentId: string;
  entries: Result<U, Params, "server", Draft>[];
}

interface Documents<U> {
  findMany<const P extends FindParams<U> = NoQuery>(
    params?: Checked<P, FindParams<U>>,
  ): Promise<Document<U, P>[]>;
  findFirst<const P extends FindParams<U> = NoQuery>(
    params?: Checked<P, FindParams<U>>,
  ): Promise<Document<U, P> | null>;
  findOne<const P extends FindOneParams<U>>(
    params: Checked<P, FindOneParams<U>>,
  ): Promise<Document<U, P> | null>;
  count(params?: FindParams<U>): Promise<number>;
  create<const P extends CreateParams<U, Input<U>>>(
    params: Checked<P, CreateParams<U, NoInfer<NewInput<U, IsDraft<P>>>>>,
  ): Promise<Document<U, P>>;
  update<const P extends UpdateParams<U>>(
    params: Checked<P, UpdateParams<U>>,
  ): Promise<Document<U, P> | null>;
  /** Moves it to the bin. */
  delete<const P extends ActionParams<U>>(params: Checked<P, ActionParams<U>>): Promise<Outcome<U, P, true>>;
}

interface Publishing<U> {
  publish<const P extends ActionParams<U>>(
    params: Checked<P, ActionParams<U>>,
  ): Promise<Outcome<U, P, false>>;
  unpublish<const P extends ActionParams<U>>(
    params: Checked<P, ActionParams<U>>,
  ): Promise<Outcome<U, P, true>>;
  discardDraft<const P extends ActionParams<U>>(
    params: Checked<P, ActionParams<U>>,
  ): Promise<Outcome<U, P, true>>;
}

export interface DocumentCall {
  uid: ContentTypeUid;
  action: keyof Documents<string> | keyof Publishing<string>;
  contentType: UntypedRecord;
  params: UntypedRecord;
}

export interface DocumentService {
  <U extends ContentTypeUid>(uid: U): Documents<U> & (true extends HasDrafts<U> ? Publishing<U> : unknown);
  use(middleware: (call: DocumentCall, next: () => Promise<Untyped>) => unknown): void;
}
