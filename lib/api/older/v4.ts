import type { Model } from "@/lib/cms";
import { toV4 } from "../rest/v4-format";
import type { Edition } from "./edition";
import { inState } from "./publication";

export function v4(model: Model): Edition {
  return {
    base: "/v4",
    api: "/v4/api",
    headers: { "strapi-response-format": "v4" },
    paramsOf: (type, { publicationState, locale, ...params }) =>
      inState(type, { ...params, locale: locale === "all" ? "*" : locale }, publicationState),
    valuesIn: (_type, { data }) => data,
    list: (relay, _type, path, params) => relay.send("GET", path, params),
    bodyOf: (type, answer) => ({
      ...answer,
      data: toV4({ model, as: "Strapi 4" }, type, answer.data),
    }),
    refusal: async (response) => response,
  };
}
