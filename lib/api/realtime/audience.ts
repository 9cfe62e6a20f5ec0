import { hash } from "node:crypto";
import qs from "qs";
import type { Socket } from "socket.io";
import { CmsError, isDictionary, withoutAnnouncing, type Actor } from "@/lib/cms";
import { isCrossOrigin } from "../cors";

/** What realtime needs of the API. */
export interface FrontDoor {
  fetch(request: Request, caller: { address?: string | undefined }): Promise<Response>;
  /** Fails for a token that is not valid. */
  identify(request: Request): Promise<Actor>;
}

/** The listeners that hold the same credentials, and so may hear the same things. */
export class Audience {
  readonly sockets = new Set<Socket>();
  /** Named by a digest, since project code and the monitor can list rooms. */
  readonly room: string;
  /** Visitors share one read, which must not pass a policy by the address of just one of them. */
  private readonly address: string | undefined;

  constructor(
    private readonly door: FrontDoor,
    private readonly origin: string,
    private readonly credentials: Record<string, string>,
    address: string,
  ) {
    this.address = Object.keys(credentials).length > 0 ? address : undefined;
    this.room = `credentials:${hash("sha256", JSON.stringify([credentials, this.address]))}`;
  }

  /** Who the credentials stand for at this moment; undefined once they are void. */
  async actor(): Promise<Actor | undefined> {
    try {
      return await this.door.identify(this.request("/"));
    } catch (error) {
      if (error instanceof CmsError && error.name === "UnauthorizedError") return undefined;
      throw error;
    }
  }

  /**
   * Asks the REST API as these listeners, so that every rule holds that would hold for them there, a
   * project's policies included. Answers `data`, or undefined for a refusal.
   */
  async read(path: string, query: object): Promise<unknown> {
    const request = this.request(`/api/${path}?${qs.stringify(query)}`);
    // A project may write on every request, to count or log it, and telling of that write would take another read.
    const response = await withoutAnnouncing(() => this.door.fetch(request, { address: this.address }));
    // A stale cookie gets a 401 too, and so may anyone from a project's code. That ends no more than this read.
    if (response.status === 401 && !(await this.actor())) this.dismiss();
    const body: unknown = await response.json().catch(() => undefined);
    return response.ok && isDictionary(body) ? body.data : undefined;
  }

  dismiss(): void {
    for (const socket of this.sockets) socket.disconnect(true);
  }

  private request(path: string): Request {
    return new Request(this.origin + path, { headers: this.credentials });
  }
}

/** A token from the handshake, or else Masthead's cookies, which count only on our own pages. */
export function credentialsOf(
  { handshake: { auth, headers, query } }: Socket,
  publicUrl: string,
): Record<string, string> {
  const token: unknown = auth.token ?? headers.authorization?.replace(/^Bearer\s*/i, "");
  if (token) return { authorization: `Bearer ${encodeURIComponent(String(token))}` };
  const request = new Request(publicUrl, { headers: headers as Record<string, string> });
  const cookies = (headers.cookie ?? "")
    .split(/;\s*/)
    .filter((cookie) => /^(__Host-)?masthead_/.test(cookie));
  // JSONP polling, which `j` asks for, is read through a script tag, and that names no origin.
  return cookies.length === 0 || query.j !== undefined || isCrossOrigin(request, publicUrl)
    ? {}
    : { cookie: cookies.sort().join("; ") };
}
