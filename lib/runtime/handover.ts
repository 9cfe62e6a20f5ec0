/** What the server gives to Next.js. */
export interface Runtime {
  /** The API's handler, called in process. A call on a visitor's behalf has their address. */
  fetch(request: Request, caller?: { address: string | undefined }): Promise<Response>;
  /** Lets the page that is being rendered be cached, provided that all it reads is the same for everyone. */
  allowCaching(): void;
  /** The page depends on who is asking. This wins over `allowCaching`. */
  keepPrivate(): void;
  /** Verifies and applies one of Stripe's events. */
  stripeWebhook(request: Request): Promise<Response>;
  /** The site's address, with no trailing slash. Links are built from it, never from a request. */
  publicUrl: string;
  /** The first of `LOCALES`, which is the one that the website shows. */
  locale: string;
  /** True when the built-in types are not loaded, so that there is no website. */
  headless: boolean;
}

// Next.js bundles its own copy of this module, so a module variable would not be shared.
const KEY = Symbol.for("masthead.runtime");
const holder = globalThis as { [KEY]?: Runtime };

export function provideRuntime(runtime: Runtime): void {
  holder[KEY] = runtime;
}

export function runtime(): Runtime {
  const current = holder[KEY];
  if (!current) throw new Error("Masthead's pages need its server: run `npm start` or `npm run dev`.");
  return current;
}
