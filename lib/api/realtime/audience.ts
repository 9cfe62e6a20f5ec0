import { hash } from "node:crypto";
import qs from "qs";
import type { Socket } from "socket.io";
import { CmsError, isDictionary, type Actor } from "@/lib/cms";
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

  constructor(
    private readonly door: FrontDoor,
    private readonly origin: string,
    private readonly credentials: Record<string, string>,
  ) {
    this.room = `credentials:${hash("sha256", JSON.stringify(credentials))}`;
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
    const [first] = this.sockets;
    const request = this.request(`/api/${path}?${qs.stringify(query)}`);
    const response = await this.door.fetch(request, { address: first?.handshake.address });
    if (response.status === 401) this.dismiss();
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
  { handshake: { auth, headers } }: Socket,
  publicUrl: string,
): Record<string, string> {
  const token: unknown = auth.token ?? headers.authorization?.replace(/^Bearer\s*/i, "");
  if (token) return { authorization: `Bearer ${encodeURIComponent(String(token))}` };
  const request = new Request(publicUrl, { headers: headers as Record<string, string> });
  const cookies = (headers.cookie ?? "").split(/;\s*/).filter((cookie) => cookie.startsWith("masthead_"));
  return cookies.length === 0 || isCrossOrigin(request, publicUrl)
    ? {}
    : { cookie: cookies.sort().join("; ") };
}
