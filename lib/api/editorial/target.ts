import { invalid, invalidKey, isApiType, notFound, type ContentType } from "@/lib/cms";
import type { Call } from "../call";
import { paramOf, queryOf } from "../request";

/** The type that `:type` names, by its name in a route. */
export function typeOf(call: Call): ContentType {
  const route = paramOf(call, "type");
  const type = [...call.var.ctx.model.types.values()].find((one) => isApiType(one) && one.route === route);
  if (!type) throw notFound(`There is no content type at /api/${route}.`);
  return type;
}

/** The translation that `:documentId` and `?locale=` name. */
export function addressOf(call: Call): { documentId: string; locale: string } {
  const { locale = call.var.ctx.settings.locales[0], ...others } = queryOf(call);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw invalidKey(unknown, "the query");
  if (typeof locale !== "string" || locale === "*") throw invalid("Name one locale.");
  return { documentId: paramOf(call, "documentId"), locale };
}
