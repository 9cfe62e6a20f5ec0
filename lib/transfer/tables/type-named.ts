import { isApiType, type ContentType, type Context } from "@/lib/cms";
import { AmbiguityError } from "../import-error";
import { keyOf, quoted } from "./formats/table";

/** The type that `--type` names, by its plural or its singular. `purpose` says why one is needed. */
export function typeNamed({ model }: Context, name: string | undefined, purpose: string): ContentType {
  const types = [...model.types.values()].filter(isApiType);
  const type =
    types.find(({ route }) => route === name) ??
    types.find(({ route, singular }) => [route, singular].map(keyOf).includes(keyOf(name ?? "")));
  if (type) return type;
  const routes = types.map(({ route }) => route).sort();
  const cause = name === undefined ? purpose : `There is no type called ${quoted(name)}.`;
  throw new AmbiguityError(`${cause} Pass --type with one of: ${routes.join(", ")}.`, {
    option: "type",
    text: "What do its rows hold?",
    answers: routes.map((route) => ({ value: route, label: route })),
  });
}
