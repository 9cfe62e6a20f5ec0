import type { Dictionary } from "@/lib/cms";

// What nearly every query is made of: a name, then names or small indexes in brackets.
const PLAIN_KEY = /^[$a-z_][\w$]*(\[([$a-z_][\w$]*|\d|[1-9]\d)\]){0,10}$/i;
const LONGEST_QUERY = 2000;
const MOST_KEYS = 1000;

type Path = readonly (string | number)[];
type Branch = Dictionary | unknown[];

const paths = new Map<string, Path | null>();

function pathOf(encoded: string): Path | null {
  const known = paths.get(encoded);
  if (known !== undefined) return known;
  const key = encoded.replace(/%(5B|5D|24)/gi, decodeURIComponent);
  const steps = PLAIN_KEY.test(key) && !key.includes("__proto__") ? key.replaceAll("]", "").split("[") : null;
  const path = steps?.map((step) => (/^\d/.test(step) ? Number(step) : step)) ?? null;
  if (paths.size >= MOST_KEYS) paths.clear();
  paths.set(encoded, path);
  return path;
}

function decoded(value: string): string | undefined {
  try {
    return /[%+]/.test(value) ? decodeURIComponent(value.replaceAll("+", " ")) : value;
  } catch {
    return undefined;
  }
}

/** False if the place is taken, or if a list would get a gap or a name. */
function put(branch: Branch, path: Path, depth: number, value: string): boolean {
  const step = path[depth] as string;
  if (Array.isArray(branch) ? !(typeof step === "number" && step <= branch.length) : typeof step === "number")
    return false;
  const members = branch as Dictionary;
  const next = path[depth + 1];
  if (next === undefined) return members[step] === undefined && (members[step] = value) === value;
  const inner = (members[step] ??= typeof next === "number" ? [] : Object.create(null));
  return typeof inner === "object" && put(inner as Branch, path, depth + 1, value);
}

/** Reads a query as `qs` would, in a fifth of its time. Null for one that needs any of its finer rules. */
export function parsePlainQuery(text: string): Dictionary | null {
  if (text.length > LONGEST_QUERY) return null;
  const params: Dictionary = Object.create(null);
  for (const pair of text.split("&")) {
    const split = pair.indexOf("=");
    const path = split > 0 ? pathOf(pair.slice(0, split)) : null;
    const value = decoded(pair.slice(split + 1));
    // To qs, `]=` ends the key wherever it stands.
    if (!path || value === undefined || value.includes("]") || !put(params, path, 0, value)) return null;
  }
  return params;
}
