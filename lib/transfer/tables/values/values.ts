import { expectedOf, type ScalarField, type ScalarType } from "@/lib/cms";
import { ImportError } from "../../import-error";
import type { Run } from "../../reader";
import { parseJson } from "../../text/stream-json";
import { Figure, isBlank, quoted, textOf, Unreadable, type Table } from "../formats/table";
import { Dates, timeOf } from "./dates";
import type { Place } from "./habits";
import { Numbers } from "./numbers";
import { booleanOf, choiceOf } from "./words";

const WHOLE: ScalarType[] = ["integer", "biginteger"];
const NUMERIC: ScalarType[] = [...WHOLE, "float", "decimal"];

export function checkReadable(column: string, cell: unknown): void {
  if (cell instanceof Unreadable) throw new ImportError(`The cell under ${quoted(column)} ${cell.reason}.`);
}

/** Turns the cells of one file into values, by the habits that the whole file shows. */
export class Values {
  private readonly numbers: Numbers;
  private readonly dates: Dates;

  constructor(
    private readonly run: Pick<Run, "options" | "noteFor">,
    private readonly table: Table,
  ) {
    this.numbers = new Numbers(run.options.decimal, table.favoursPoint);
    this.dates = new Dates(run.options.dateOrder);
  }

  observe(place: Place, type: ScalarType, cell: unknown): void {
    if (NUMERIC.includes(type)) this.numbers.observe(place, cell, WHOLE.includes(type));
    if (type === "date" || type === "datetime") this.dates.observe(place, cell);
  }

  /** Call it once every cell has been observed. It throws if the file is ambiguous. */
  settle(): void {
    const [numbers, dates] = [this.numbers.settle(), this.dates.settle()];
    for (const { origin, message } of numbers) this.run.noteFor(origin)("other", message);
    for (const { origin, message } of dates) this.run.noteFor(origin)("date", message);
  }

  /** Null for an empty cell. Throws an `ImportError` for one that is not of the type. */
  read(column: string, type: ScalarType, cell: unknown): unknown {
    checkReadable(column, cell);
    const isExact = !this.table.columns && ["string", "text", "richtext", "json"].includes(type);
    if (isExact && (typeof cell === "string" || type === "json")) return cell ?? null;
    if (isBlank(cell)) return null;
    const value = this.convert(column, type, cell);
    if (value !== undefined) return value;
    throw new ImportError(`${quoted(cell)} under ${quoted(column)} is not ${expectedOf(type)}.`);
  }

  readField(column: string, { type, rules }: ScalarField, cell: unknown): unknown {
    const value = this.read(column, type, cell);
    return typeof value === "string" && rules.enum ? choiceOf(value, rules.enum) : value;
  }

  private convert(column: string, type: ScalarType, cell: unknown): unknown {
    if (type === "json" || type === "blocks") return structureOf(type, cell);
    if (typeof cell === "object" && !(cell instanceof Figure)) return undefined;
    if (NUMERIC.includes(type)) return this.numberOf(column, type, cell);
    if (type === "boolean") return booleanOf(cell);
    if (type === "time") return timeOf(cell);
    if (type === "date") return this.dates.read(column, cell)?.toISODate();
    if (type === "datetime") return this.dates.read(column, cell)?.toJSDate().toISOString();
    return typeof cell === "string" ? cell : textOf(cell);
  }

  private numberOf(column: string, type: ScalarType, cell: unknown): number | string | undefined {
    const digits = this.numbers.read(column, cell, WHOLE.includes(type));
    if (type === "biginteger") return /^(-?\d+)(\.0+)?$/.exec(digits ?? "")?.[1];
    const isOfType = type === "integer" ? Number.isSafeInteger : Number.isFinite;
    return isOfType(Number(digits)) ? Number(digits) : undefined;
  }
}

/** Plain text is a JSON string, or a paragraph for each line. */
function structureOf(type: "json" | "blocks", cell: unknown): unknown {
  if (typeof cell !== "string" && !(cell instanceof Figure)) return cell;
  const text = textOf(cell);
  const parsed = parseJson(text);
  if (parsed === undefined && /^(\{|\[\s*["{[])/.test(text)) return undefined;
  if (type === "json") return parsed === undefined ? text : parsed;
  if (Array.isArray(parsed)) return parsed;
  return text.split(/\n+/).map((line) => ({ type: "paragraph", children: [{ type: "text", text: line }] }));
}
