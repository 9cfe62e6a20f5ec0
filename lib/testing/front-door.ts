import { onTestFinished } from "vitest";
import { movedTo } from "@/lib/publication";
import { createDispatcher, dispatchUpgrade } from "@/lib/server/http/dispatch";
import { drain, listen } from "@/lib/server/http/listen";
import type { Pages } from "@/lib/server/pages";
import { cachePages } from "@/lib/server/pages/page-cache";
import { parseSettings } from "@/lib/server/settings";
import type { TestSite } from ".";

/** Puts a site behind the real HTTP server, with `handle` in place of Next.js. Answers its address. */
export async function serveOverHttp(
  { api, cms, ctx }: TestSite,
  variables: Record<string, string> = {},
  handle: Pages["handle"] = async (_request, response) => void response.end(),
): Promise<string> {
  const settings = parseSettings({ ...variables, PORT: "0" });
  const { server, port } = await listen(settings);
  onTestFinished(() => api.realtime.close().then(() => drain(server)));
  const pages = { handle, upgrade: () => false, close: async () => undefined };
  const pageCache = settings.responseCache ? cachePages(ctx) : undefined;
  const faces = {
    api,
    pages,
    pageCache,
    findTrouble: cms.findTrouble,
    movedTo: (address: string) => movedTo(ctx, address),
  };
  server.on(
    "request",
    createDispatcher(() => faces, settings),
  );
  server.on("upgrade", (request, socket, head) => dispatchUpgrade(faces, settings, request, socket, head));
  return `http://127.0.0.1:${port}`;
}
