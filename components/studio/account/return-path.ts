const HOME = "/admin";
const ORIGIN = "http://studio.invalid";

/** Where to go after signing in: `wanted` if it is a screen of this studio or GraphiQL, else Home. */
export function returnPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !URL.canParse(wanted, ORIGIN)) return HOME;
  const { origin, pathname, search } = new URL(wanted, ORIGIN);
  const isScreen = /^\/admin(\/|$)/.test(pathname) && !/^\/admin\/(sign-in|setup)\b/.test(pathname);
  return origin === ORIGIN && (isScreen || pathname === "/graphql") ? pathname + search : HOME;
}

export function signInPath(returnTo = HOME): string {
  return returnTo === HOME ? "/admin/sign-in" : `/admin/sign-in?next=${encodeURIComponent(returnTo)}`;
}
