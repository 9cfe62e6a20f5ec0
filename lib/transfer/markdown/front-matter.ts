import { ImportError } from "../import-error";
import { isData, parseData, type Data, type Language } from "./fields";

interface MarkdownFile {
  /** Absent if the file has none. */
  frontMatter?: Data;
  body: string;
}

const OPENING = /^\s*(?<fence>---|\+\+\+)-*[^\S\n]*(?<language>[a-z]*)[^\S\n]*\n/;
const CLOSING = { "---": /^(---+|\.\.\.)[^\S\n]*$/m, "+++": /^\+\+\+[^\S\n]*$/m };

function parseFrontMatter(text: string, language: Language): unknown {
  try {
    // Text copied from a web page has no-break spaces, which none of these languages takes for spaces.
    return parseData(text.replaceAll("\u00A0", " "), language);
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    const cause =
      message.replace(/^Invalid TOML document: |:?\n[^]*/g, "") + (line ? ` at line ${line}` : "");
    throw new ImportError(`Its front matter is not valid ${language.toUpperCase()}: ${cause}.`);
  }
}

/** Hugo's form: a JSON object, which ends at the brace that balances its first. */
function splitJson(text: string): MarkdownFile {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[{}]/g)) {
    if (token === "{") depth++;
    if (token === "}" && --depth === 0) {
      const frontMatter = parseFrontMatter(text.slice(0, index + 1), "json") as Data;
      return { frontMatter, body: text.slice(index + 1) };
    }
  }
  throw new ImportError("Its JSON front matter is never closed. Is the file cut off?");
}

/** Parts a file into its YAML, TOML or JSON front matter and its text. */
export function splitFrontMatter(text: string): MarkdownFile {
  if (/^\s*\{\s*"/.test(text)) return splitJson(text);
  const opening = OPENING.exec(text);
  if (!opening?.groups) return { body: text };

  const fence = opening.groups.fence as keyof typeof CLOSING;
  const language = opening.groups.language || (fence === "+++" ? "toml" : "yaml");
  if (language !== "yaml" && language !== "toml" && language !== "json") {
    throw new ImportError(`Its front matter is in "${language}". Write it as YAML, TOML or JSON.`);
  }
  const rest = text.slice(opening[0].length);
  const closing = CLOSING[fence].exec(rest);
  if (!closing) throw new ImportError(`Its front matter has no closing ${fence} line. Is the file cut off?`);

  // With the lines above it left blank, an error names the file's own line.
  const block = opening[0].replace(/[^\n]/g, "") + rest.slice(0, closing.index);
  const frontMatter = parseFrontMatter(block, language) ?? {};
  if (!isData(frontMatter)) throw new ImportError('Its front matter is not lines of "key: value".');
  return { frontMatter, body: rest.slice(closing.index + closing[0].length) };
}
