import type { Context, Model, Shape } from "@/lib/cms";
import { NamedSchemas } from "./json-schema";

/** One description in the making, for one caller. */
export interface Scope {
  ctx: Context;
  schemas: NamedSchemas;
  /** As generated code will call the type or component. */
  nameOf(shape: Shape): string;
}

function pascalCase(name: string): string {
  return name.replaceAll(/(?:^|[^a-z0-9]+)([a-z0-9]?)/gi, (_, first: string) => first.toUpperCase());
}

/** `Article` for `api::article.article`, and `SharedSeo` for `shared.seo`. The project's own types choose first. */
function namesIn({ types, components }: Model): Map<Shape, string> {
  const isOwn = ({ uid }: Shape): number => Number(uid.startsWith("api::"));
  const names = new Map<Shape, string>();
  const taken = new Set<string>();
  for (const shape of [...types.values(), ...components.values()].toSorted((a, b) => isOwn(b) - isOwn(a))) {
    let name = pascalCase(shape.kind === "component" ? shape.uid : shape.singular);
    if (taken.has(name)) name = pascalCase(shape.uid);
    while (taken.has(name)) name += "_";
    names.set(shape, name);
    taken.add(name);
  }
  return names;
}

export function createScope(ctx: Context): Scope {
  const names = namesIn(ctx.model);
  return { ctx, schemas: new NamedSchemas(), nameOf: (shape) => names.get(shape) ?? pascalCase(shape.uid) };
}
