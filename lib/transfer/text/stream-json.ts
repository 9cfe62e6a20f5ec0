import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import { ImportError } from "../import-error";

interface JsonValue {
  /** The keys and indexes that lead to it from the top. */
  path: (string | number)[];
  value: unknown;
}

const MAX_DEPTH = 200;

/** A whole number that a double would round stays the digits that it was written as. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    const number = Number(text);
    const digits = Number.isSafeInteger(number) ? undefined : /^(-?\d+)(\.0+)?$/.exec(text)?.[1];
    return digits === undefined ? number : (digits as unknown as number);
  }
}

function parserOf(selectors: string[], onValue: (found: JsonValue) => void): Tokenizer {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({ paths: selectors, keepStack: false });
  let depth = 0;
  tokenizer.onToken = (next) => {
    if (next.token === TokenType.LEFT_BRACE || next.token === TokenType.LEFT_BRACKET) depth++;
    if (next.token === TokenType.RIGHT_BRACE || next.token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > MAX_DEPTH) throw new ImportError(`Its JSON is nested more than ${MAX_DEPTH} levels deep.`);
    parser.write(next);
  };
  tokenizer.onEnd = () => {
    if (!parser.isEnded) throw new SyntaxError("Unexpected end of JSON");
  };
  parser.onValue = ({ value, key, stack }) =>
    onValue({ value, path: [...stack.map((level) => level.key), key].filter((step) => step !== undefined) });
  return tokenizer;
}

function attempt(step: () => void, problem: () => string): void {
  try {
    step();
  } catch (error) {
    throw error instanceof ImportError ? error : new ImportError(problem(), { cause: error });
  }
}

/**
 * The values that match any of the selectors, such as `$.*` or `$.db.*.data.posts.*`, in the order in which they end.
 * Nothing else is held in memory. Throws an `ImportError` for JSON that is malformed or cut off.
 */
export async function* streamJson(
  chunks: AsyncIterable<string>,
  selectors: string[],
): AsyncGenerator<JsonValue> {
  const found: JsonValue[] = [];
  const parser = parserOf(selectors, (value) => found.push(value));
  let line = 1;
  for await (const chunk of chunks) {
    for (const [text] of chunk.matchAll(/[^\n]+\n?|\n/g)) {
      attempt(
        () => parser.write(text),
        () => `It is not valid JSON: there is a mistake on line ${line}.`,
      );
      if (text.endsWith("\n")) line++;
    }
    yield* found.splice(0);
  }
  attempt(
    () => parser.end(),
    () => `It is cut off: its JSON stops on line ${line}, before it is complete.`,
  );
  yield* found;
}

/** Reads one value as `streamJson` would. Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  let parsed: unknown;
  try {
    const parser = parserOf(["$"], ({ value }) => (parsed = value));
    parser.write(text);
    parser.end();
    return parsed;
  } catch {
    return undefined;
  }
}
