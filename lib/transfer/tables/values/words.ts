import { keyOf, textOf } from "../formats/table";

/** With the words that spreadsheets write in other languages. */
const YES = /^(true|t|yes|y|1|x|on|wahr|ja|vrai|oui|verdadero|verdadeiro|si|sim|vero|waar)$/;
const NO = /^(false|f|no|n|0|off|falsch|nein|nee|faux|non|falso|nao|onwaar)$/;

export function booleanOf(cell: unknown): boolean | undefined {
  const text = textOf(cell);
  if (/^[✓✔☑✅]/u.test(text)) return true;
  if (/^[✗✘☐❌]/u.test(text)) return false;
  const word = /^[\p{L}\p{M}\d]+$/u.test(text) ? keyOf(text) : "";
  return YES.test(word) || (NO.test(word) ? false : undefined);
}

/** The choice that the text names, whatever its case and spacing. Otherwise the text, for the engine to refuse. */
export function choiceOf(text: string, choices: readonly string[]): string {
  const [only, other] = choices.filter((choice) => keyOf(choice) === keyOf(text));
  return only !== undefined && other === undefined ? only : text;
}

/** A list in one cell. The strongest separator in it parts it, so "Smith, J.; Wu, L." is two names. */
export function listIn(text: string): string[] {
  const separator = ["\n", "|", ";", ","].find((candidate) => text.includes(candidate)) ?? ",";
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
