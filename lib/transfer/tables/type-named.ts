import { isApiType, type ContentType, type Context } from "@/lib/cms";
import { AmbiguityError } from "../import-error";
import { keyOf, quoted } from "./formats/table";

/** The type that `--type` names, by its plural or its singular. `purpose` says why one is needed. */
export function typeNamed(
  { model }: Context,
  name: string | undefined,
  purpose: string,
  isOffered: (type: ContentType) => boolean = () => true,
): ContentType {
  const types = [...model.types.values()].filter(isApiType);
  const type =
    types.find(({ route }) => route === name) ??
    types.find(({ route, singular }) => [route, singular].map(keyOf).includes(keyOf(name ?? "")));
  if (type && isOffered(type)) return type;
  const routes = types
    .filter(isOffered)
    .map(({ route }) => route)
    .sort();
  const unknown = name === undefined ? purpose : `There is no type called ${quoted(name)}.`;
  const cause = type ? `Only the site itself makes ${type.route}.` : unknown;
  throw new AmbiguityError(`${cause} Pass --type with one of: ${routes.join(", ")}.`, {
    option: "type",
    text: "What do its rows hold?",
    answers: routes.map((route) => ({ value: route, label: route })),
  });
}

/** Like `typeNamed`, without records such as orders, which not even an admin may create. */
export function typeToFill(ctx: Context, name: string | undefined, purpose: string): ContentType {
  const isFillable = ({ uid }: ContentType) =>
    ctx.plugins.every(({ grants }) => grants?.admin?.[uid]?.create !== false);
  return typeNamed(ctx, name, purpose, isFillable);
}
