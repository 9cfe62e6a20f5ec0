import { ImportError } from "../../import-error";
import { Figure, quoted, textOf } from "../formats/table";
import { Habits, type Place } from "./habits";
import { parseNumeral, standsFor, type DecimalMark } from "./numerals";

function isSameCurrency(a: string, b: string): boolean {
  const isCodeOf = (code: string, sign: string): boolean => /^[a-z]{3}$/i.test(code) && standsFor(sign, code);
  return a.includes(b) || b.includes(a) || isCodeOf(a, b) || isCodeOf(b, a);
}

/** The numbers of one file. Each is shown to `observe` before any is read. */
export class Numbers {
  private readonly marks: Habits<DecimalMark>;
  private readonly currencies = new Map<string, Place & { sign: string }>();
  private readonly assumed = new Map<string, Place & { text: string; reading: string }>();

  constructor(
    given: DecimalMark | undefined,
    private readonly favoursPoint = false,
  ) {
    this.marks = new Habits({ name: "decimal", flag: "--decimal", given });
  }

  observe(place: Place, cell: unknown, isWhole: boolean): void {
    if (cell instanceof Figure) return this.observeCurrency(place, cell.currency);
    if (typeof cell !== "string") return;
    const { readings, currency } = parseNumeral(cell);
    const { point, comma } = readings;
    if (point === comma) return point === undefined ? undefined : this.observeCurrency(place, currency);
    this.observeCurrency(place, currency);
    if (point === undefined || comma === undefined)
      return this.marks.show(place.column, point === undefined ? "comma" : "point");
    if (isWhole && !(Number.isInteger(Number(point)) && Number.isInteger(Number(comma)))) return;
    // There, 1.250 is the usual spelling of a fraction, and 1,000 that of a count.
    if (this.favoursPoint && cell.includes(",") === isWhole) {
      if (!this.assumed.has(place.column))
        this.assumed.set(place.column, { ...place, text: cell, reading: point });
      return;
    }
    const meanings = { point: String(Number(point)), comma: String(Number(comma)) };
    this.marks.doubt({ ...place, text: cell, meanings });
  }

  /** Throws if a number stays ambiguous. Answers what the person should know. */
  settle(): (Place & { message: string })[] {
    this.marks.settle();
    const signs = [...this.currencies.values()].map((found) => ({
      ...found,
      message: `The amounts under ${quoted(found.column)} are in ${found.sign}. They are stored as they stand, not converted.`,
    }));
    const guesses = [...this.assumed.values()]
      .filter(({ column }) => !this.marks.of(column))
      .map((guess) => ({
        ...guess,
        message: `${quoted(guess.text)} was read as ${Number(guess.reading)}. If that is wrong, pass --decimal comma.`,
      }));
    return [...signs, ...guesses];
  }

  /** In JavaScript's spelling, since 64 bits do not fit a number. Undefined if it is none. */
  read(column: string, cell: unknown, isWhole: boolean): string | undefined {
    if (cell instanceof Figure) return String(cell.value);
    if (typeof cell === "number") return String(cell);
    const { readings } = parseNumeral(textOf(cell));
    const mark = this.marks.of(column);
    const settled = mark && readings[mark];
    const candidates = [readings.point, readings.comma].filter((reading) => reading !== undefined);
    return settled ?? candidates.find((one) => !isWhole || Number.isInteger(Number(one))) ?? candidates[0];
  }

  private observeCurrency(place: Place, sign: string | undefined): void {
    if (!sign) return;
    const first = this.currencies.get(place.column);
    if (!first) return void this.currencies.set(place.column, { ...place, sign });
    if (isSameCurrency(first.sign, sign)) return;
    throw new ImportError(
      `The column ${quoted(place.column)} mixes currencies: ${first.sign} in ${first.origin} and ${sign} in ${place.origin}. Convert them to one. Nothing was imported.`,
    );
  }
}
