const HIDDEN = "[redacted]";
// A shorter one would be found in ordinary words.
const SHORTEST_SECRET = 8;

/** Each keeps its first group, and hides the rest of its match. */
const SHAPES = [
  /(:\/\/[^\s:/@]{0,200}:)[^\s/]{1,500}(?=@)/g,
  /(\b(?:Bearer|Basic) )[\w.~+/=-]{16,}/g,
  /([?&][\w-]{0,40}(?:token|code|secret|password|key|signature|confirmation)=)[^\s&"']+/gi,
  /(\b\w{0,40}(?:password|secret|token|authorization|cookie)["']?: ?["'])[^"'\n]+/gi,
  /(\b(?:[sr]k_(?:live|test)|whsec)_)[\w+/=]+/g,
  /(\/_?preview\/)(?!draft\/)[\w.~%-]{16,}/g,
  /((?<![\w-]))eyJ[\w-]+\.[\w-]+\.[\w-]+/g,
];

/** Answers a function that hides these secrets in a text, and whatever has the shape of a credential. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const known = secrets.filter(({ length }) => length >= SHORTEST_SECRET);
  return (text) =>
    SHAPES.reduce(
      (rest, shape) => rest.replace(shape, `$1${HIDDEN}`),
      known.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text),
    );
}

/** A request's address without its query, which may hold a token or what a reader searched for. */
export function loggedPath(url: string): string {
  const end = url.indexOf("?");
  const path = end < 0 ? url : url.slice(0, end);
  return path.includes("preview") ? path.replace(/(\/_?preview\/)(?!draft\/)[^/]+/, `$1${HIDDEN}`) : path;
}
