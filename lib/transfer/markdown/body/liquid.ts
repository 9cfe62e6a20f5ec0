import { Liquid } from "liquidjs";
import type { Data } from "../fields";
import { replaceInProse, within } from "./syntax";

/** Filters whose result depends on nothing but their input. */
const CERTAIN_FILTERS =
  "append capitalize downcase escape first join last prepend remove replace slugify split strip upcase url_encode".split(
    " ",
  );

const engine = new Liquid({ strictVariables: true, strictFilters: true, memoryLimit: 1e6 });
for (const name of Object.keys(engine.filters)) {
  if (!CERTAIN_FILTERS.includes(name)) engine.unregisterFilter(name);
}
// The blog's top is now this site's top.
for (const name of ["relative_url", "absolute_url"]) {
  engine.registerFilter(name, (path: string) => (/^(\/|#|\w+:)/.test(path) ? path : `/${path}`));
}
engine.registerFilter("url", (path: string) => path);

/** It starts with a variable or a string, which keeps out a formula's `x^{{2}}`. */
const OUTPUT = /\{\{-?\s*(?<expression>[A-Za-z"'][^{}]*?)-?\}\}/g;
const SITE_ADDRESS = String.raw`\{\{-?\s*site\.(?:url|baseurl|github\.url)\s*-?\}\}`;
/** The old site's own address, where a path follows it or it is the whole of a link. */
const OWN_SITE = new RegExp(String.raw`(?:${SITE_ADDRESS})+(?:\/|(?<tag>(?=\{%))|(?=[\w)"']))`, "g");
const ASSIGN = String.raw`\{%-?\s*assign\s+(?<name>[\w-]+)\s*=(?<value>[^%]*?)-?%\}\n?`;
const LOOP = String.raw`\{%-?\s*for\s+(?<item>\w+)\s+in\s+(?<list>[\w.]+)\s*-?%\}\n?(?<body>[^]*?)\{%-?\s*endfor\s*-?%\}`;
const STEP = new RegExp([ASSIGN, LOOP, OUTPUT.source].join("|"), "g");
/** With any of these in a text, what a variable holds at a given place is no longer certain. */
const BRANCHING = /\{%-?\s*(if|unless|case|capture|for|break|continue)\b/g;

function evaluate(expression: string, scope: Data): unknown {
  try {
    return engine.evalValueSync(expression.replace(/\|\s*prepend:\s*site\.(base)?url\b/g, ""), scope);
  } catch {
    // An unknown variable or filter, or another language's syntax: the tag stays as it is.
    return undefined;
  }
}

function run(markdown: string, scope: Data, followsSteps: boolean): string {
  return replaceInProse(
    markdown,
    followsSteps ? STEP : OUTPUT,
    ({ name, value, item, list, body, expression }) => {
      const result = evaluate(value ?? list ?? expression ?? "", scope);
      if (name) {
        scope[name] = result;
        return result === undefined ? undefined : "";
      }
      if (item && body !== undefined) {
        if (!Array.isArray(result) || body.search(BRANCHING) >= 0) return undefined;
        return result.map((element) => run(body, { ...scope, [item]: element }, true)).join("");
      }
      return typeof result === "string" || typeof result === "number" ? String(result) : undefined;
    },
  );
}

function hasConditions(markdown: string): boolean {
  const conditions = [...markdown.matchAll(BRANCHING)].filter(([, name]) => name !== "for");
  if (conditions.length === 0) return false;
  const isCode = within(markdown, "code", "inlineCode");
  return conditions.some(({ index }) => !isCode(index));
}

/**
 * Works out the Liquid whose result is certain: values from the front matter and the site's settings, and
 * plain loops over them. Every other tag stays, where a full renderer would drop it.
 */
export function evaluateLiquid(markdown: string, variables: Data): string {
  const local = replaceInProse(markdown, OWN_SITE, ({ tag }) => (tag === undefined ? "/" : ""));
  return run(local, { ...variables }, !hasConditions(local));
}
