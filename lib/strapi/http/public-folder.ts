import { join, resolve } from "node:path";
import { unescape } from "node:querystring";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import type { App } from "../app";
import { isFile, namesIn } from "../loading/files";
import { settingsOf } from "./global-middleware";

interface PublicFolder {
  has(path: string): boolean;
  serve(request: Request): Promise<Response>;
}

// Files that were uploaded to Strapi are strangers' files: they come in by import, and are served sandboxed.
const RESERVED = /^\/(admin|api|uploads|_next)(\/|$)|\/\.(?!well-known\/)|\/\/|\\/i;

/** A project's `public` folder, served from the site's root. */
export function publicFolder(app: App): PublicFolder {
  const root = resolve(app.folder, app.config.get("server.dirs.public", "public"));
  const isEmpty = namesIn(root).length === 0 && namesIn(join(root, ".well-known")).length === 0;
  const maxAge = Math.round(Number(settingsOf(app, "strapi::public")?.maxAge ?? 60_000) / 1000);
  const files = new Hono();
  if (!isEmpty) files.use(serveStatic({ root }));
  return {
    has(encoded) {
      if (isEmpty || encoded === "/") return false;
      // Unlike decodeURIComponent, this never throws.
      const path = unescape(encoded);
      return !RESERVED.test(path) && [path, `${path}/index.html`].some((name) => isFile(join(root, name)));
    },
    async serve(request) {
      const response = await files.fetch(request);
      response.headers.set("Cache-Control", `max-age=${maxAge}`);
      return response;
    },
  };
}
