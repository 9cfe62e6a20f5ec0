import type { Attribute } from "../schema/model";
import { isDictionary, type Dictionary } from "../values";

/** Strapi's builder writes only `==` and `!=` against another field; any other condition counts as met. */
export function isVisible({ visibleIf }: Attribute, content: Dictionary): boolean {
  const [operator, operands] = (isDictionary(visibleIf) && Object.entries(visibleIf)[0]) || [];
  if ((operator !== "==" && operator !== "!=") || !Array.isArray(operands)) return true;
  const [left, right] = operands.map((operand: unknown) =>
    isDictionary(operand) ? content[String(operand.var)] : operand,
  );
  return (left === right) === (operator === "==");
}
