import { SaxesParser } from "saxes";
import type { ArchiveEntry } from "../../../archive";
import { ImportError } from "../../../import-error";

/** Names are without their prefixes, which differ from one writer to the next. */
export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

const MAX_ELEMENT_MB = 16;

export function childOf({ children }: Element, name: string): Element | undefined {
  return children.find((child) => child.name === name);
}

/** The elements with these names in one part of a workbook, each whole. Nothing else is held. */
export async function* elementsOf(
  part: ArchiveEntry | undefined,
  ...names: string[]
): AsyncGenerator<Element> {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: Element[] = [];
  const closed: Element[] = [];
  const addText = (text: string): void => {
    const current = open.at(-1);
    if (current) current.text += text;
  };
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (open.length === 0 && !names.includes(name)) return;
    const element = { name, attributes: tag.attributes, children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (element && open.length === 0) closed.push(element);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", (cause) => {
    throw new ImportError(`The workbook is damaged: ${part.path} is cut off or is not XML.`, { cause });
  });

  const decoder = new TextDecoder();
  let pending = 0;
  for await (const chunk of part.body) {
    parser.write(decoder.decode(chunk, { stream: true }));
    pending = closed.length > 0 ? 0 : pending + chunk.length;
    if (pending > MAX_ELEMENT_MB * 2 ** 20)
      throw new ImportError(`The workbook holds a row or a text larger than ${MAX_ELEMENT_MB} MB.`);
    yield* closed.splice(0);
  }
  parser.close();
}
