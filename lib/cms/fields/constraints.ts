import type { Issue, Path } from "../errors";
import type { ScalarField } from "../schema/model";
import { isBlock } from "./blocks";

const UID = /^[A-Za-z0-9_.~-]*$/;
const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)*$/;

export function isEmail(text: string): boolean {
  return text.length <= 254 && EMAIL.test(text);
}

function patternFault({ type, rules }: ScalarField, text: string): string | undefined {
  const { regex, generated } = rules;
  if (type === "email" && !isEmail(text)) return "must be an email address";
  // As in Strapi, a uid's own pattern replaces the usual one, which is how a slug comes to hold slashes.
  if (type === "uid" && (generated || !regex) && !UID.test(text))
    return "may hold only the letters a to z, digits and - _ . ~";
  return regex && !new RegExp(regex).test(text) ? `must match the pattern ${regex}` : undefined;
}

function textFault(field: ScalarField, text: string, complete: boolean): string | undefined {
  const { type, rules } = field;
  const { minLength = 0, maxLength = Infinity } = rules;
  if (text.length > maxLength) return `must be at most ${maxLength} characters`;
  if (complete && text.length < minLength) {
    return minLength === 1 ? "must not be empty" : `must be at least ${minLength} characters`;
  }
  if (type === "enumeration" && !rules.enum?.includes(text))
    return `must be one of ${rules.enum?.join(", ")}`;
  if (text === "" && !(complete && rules.required)) return undefined;
  // A generated uid is an address from the first save on.
  return complete || rules.generated ? patternFault(field, text) : undefined;
}

function numberFault(
  { type, rules: { min, max } }: ScalarField,
  value: unknown,
  complete: boolean,
): string | undefined {
  const exact = (number: unknown): number | bigint =>
    type === "biginteger" && /^-?\d+$/.test(String(number)) ? BigInt(String(number)) : Number(number);
  if (max !== undefined && exact(value) > exact(max)) return `must be at most ${max}`;
  if (complete && min !== undefined && exact(value) < exact(min)) return `must be at least ${min}`;
  return undefined;
}

function faultOf(field: ScalarField, value: unknown, complete: boolean): string | undefined {
  if (value === null) return complete && field.rules.required ? "is required" : undefined;
  if (field.type === "json") return undefined;
  if (field.type === "biginteger" || typeof value === "number") return numberFault(field, value, complete);
  return typeof value === "string" ? textFault(field, value, complete) : undefined;
}

export function issueAt(path: Path, fault: string): Issue {
  return { path, message: `${path.join(".")} ${fault}.` };
}

/** A draft need not be `complete`: it may lack a required value, fall short of a minimum or miss a pattern. */
export function constraintIssues(field: ScalarField, value: unknown, path: Path, complete: boolean): Issue[] {
  if (field.type === "blocks" && Array.isArray(value)) {
    return value.flatMap((node, index) =>
      isBlock(node) ? [] : [issueAt([...path, index], "is not a valid block")],
    );
  }
  const fault = faultOf(field, value, complete);
  return fault ? [issueAt(path, fault)] : [];
}
