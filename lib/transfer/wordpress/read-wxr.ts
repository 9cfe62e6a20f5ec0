import { SaxesParser, type SaxesTagPlain } from "saxes";
import { ImportError } from "../import-error";
import { mendXml } from "./mend-xml";
import type { XmlElement } from "./xml-element";

export interface Part {
  /** The line on which it begins. */
  line: number;
  element: XmlElement;
  /** What is wrong with an item that could not be read to its end. */
  damage?: string;
}

const NAMESPACES: [address: RegExp, prefix: string][] = [
  [/wordpress\.org\/export\/[\d.]+\/excerpt\/?$/i, "excerpt"],
  [/wordpress\.org\/export\/[\d.]+\/?$/i, "wp"],
  [/purl\.org\/rss\/1\.0\/modules\/content\/?$/i, "content"],
  [/purl\.org\/dc\/elements\/1\.1\/?$/i, "dc"],
];

const MAX_DEPTH = 200;

/** Faults that lose nothing. An entity stays as it was written, and nearly all the text is HTML, which may know it. */
const HARMLESS =
  /undefined entity|entity name|character entity|"\]\]>" is disallowed|outside of root|duplicate attribute/;

class Damage extends Error {}

/** Gathers the children of `<channel>`, one at a time. */
class Channel {
  readonly finished: Part[] = [];
  isComplete = false;
  private isInside = false;
  private open: XmlElement[] = [];
  private current: Part | undefined;
  private readonly prefixes = new Map<string, string>();
  private parser = this.newParser();
  /** Lines of the file that the present parser has not seen. */
  private linesBefore = 0;

  /** `piece` begins on `line`, and no item ends before its end. */
  write(piece: string, line: number): void {
    this.linesBefore = line - this.parser.line;
    try {
      if (!this.current?.damage) this.parser.write(piece);
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      const damage = `Its XML is damaged on line ${this.line}: ${error.message}`;
      if (this.current?.element.name !== "item") throw new ImportError(damage);
      this.current.damage = damage;
    }
    if (this.current?.damage && piece.endsWith("</item>")) this.resumeAfter(this.current);
  }

  private get line(): number {
    return this.linesBefore + this.parser.line;
  }

  private resumeAfter(damaged: Part): void {
    this.finished.push(damaged);
    [this.open, this.current, this.isInside] = [[], undefined, false];
    this.parser = this.newParser().write("<rss><channel>");
  }

  private newParser(): SaxesParser<{ xmlns: false; position: false }> {
    const parser = new SaxesParser({ xmlns: false, position: false });
    const addText = (text: string) => void this.open.at(-1)?.children.push(text);
    parser.on("opentag", (tag) => this.enter(tag));
    parser.on("closetag", (tag) => this.leave(tag));
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("error", ({ message }) => {
      if (!HARMLESS.test(message) && !this.isComplete) throw new Damage(message);
    });
    return parser;
  }

  private enter({ name: written, attributes }: SaxesTagPlain): void {
    for (const [attribute, address] of Object.entries(attributes)) {
      const prefix = attribute.startsWith("xmlns:") && NAMESPACES.find(([known]) => known.test(address))?.[1];
      if (prefix) this.prefixes.set(attribute.slice("xmlns:".length), prefix);
    }
    const name = written.replace(/^[^:]+(?=:)/, (prefix) => this.prefixes.get(prefix) ?? prefix);
    if (!this.isInside) {
      if (name === "channel") [this.isInside, this.isComplete] = [true, false];
      return;
    }
    if (this.open.length > MAX_DEPTH) throw new Damage(`it is nested more than ${MAX_DEPTH} levels deep.`);
    // An item that is never closed would otherwise swallow every post after it.
    if (name === "item" && this.open.length === 1)
      throw new ImportError(
        `Its XML is damaged: the <${this.open[0]?.name}> on line ${this.current?.line} is never closed.`,
      );
    const element = { name, attributes, children: [] };
    this.current ??= { line: this.line, element };
    this.open.at(-1)?.children.push(element);
    this.open.push(element);
  }

  private leave({ name }: SaxesTagPlain): void {
    if (!this.open.pop() && name === "channel") [this.isInside, this.isComplete] = [false, true];
    if (this.open.length > 0 || !this.current) return;
    this.finished.push(this.current);
    this.current = undefined;
  }
}

/**
 * The site's settings, authors, terms and items, in the order of the file. No entity that a file declares is
 * expanded. Throws an `ImportError` for a file that is cut off, or damaged outside its items.
 */
export async function* readWxr(chunks: AsyncIterable<string>): AsyncGenerator<Part> {
  const channel = new Channel();
  for await (const { text, line } of mendXml(chunks)) {
    channel.write(text, line);
    yield* channel.finished.splice(0);
  }
  if (channel.isComplete) return;
  throw new ImportError(
    "It is cut off: the export stops before its closing </channel>. Export it again. A large site can be exported in parts, by date.",
  );
}
