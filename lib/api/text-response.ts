/**
 * A `Response` that holds its body as text. Making a stream of it, only to read that back, would cost more than
 * a small query does. So the server writes `content` as it is, and there is a stream only if one is asked for.
 */
export class TextResponse extends Response {
  #streamed: Response | undefined;

  constructor(
    readonly content: string,
    init: ResponseInit,
  ) {
    super(null, init);
  }

  get #whole(): Response {
    return (this.#streamed ??= new Response(this.content, { headers: this.headers }));
  }

  override get body(): Response["body"] {
    return this.#whole.body;
  }

  override get bodyUsed(): boolean {
    return this.#streamed?.bodyUsed ?? false;
  }

  override async text(): Promise<string> {
    return this.content;
  }

  override async json(): Promise<unknown> {
    return JSON.parse(this.content);
  }

  override arrayBuffer(): Promise<ArrayBuffer> {
    return this.#whole.arrayBuffer();
  }

  override bytes(): ReturnType<Response["bytes"]> {
    return this.#whole.bytes();
  }

  override blob(): Promise<Blob> {
    return this.#whole.blob();
  }

  override clone(): Response {
    return new TextResponse(this.content, { status: this.status, headers: this.headers });
  }
}
