/** A value that another document holds, so that a restore cannot bring it back. */
export interface Clash {
  field: string;
  value: unknown;
  /** The fields of the unique key, if it is one that clashes. */
  together?: string[];
  documentId: string;
  /** The other document's name. */
  title: string;
}

interface ApiErrorDetails {
  errors?: { path: string[]; message: string }[];
  clashes?: Clash[];
  key?: string;
}

/** A refusal by the API. `status` is 0 when the server could not be reached. */
export class ApiError extends Error {
  readonly status: number;
  readonly details: ApiErrorDetails;

  constructor(
    error: { status: number; name: string; message: string; details?: ApiErrorDetails },
    options?: ErrorOptions,
  ) {
    super(error.message, options);
    this.name = error.name;
    this.status = error.status;
    this.details = error.details ?? {};
  }

  /** The first message for each field that was refused. */
  get fieldErrors(): Record<string, string> {
    const errors = this.details.errors ?? [];
    return Object.fromEntries(errors.toReversed().map(({ path, message }) => [String(path[0]), message]));
  }
}
