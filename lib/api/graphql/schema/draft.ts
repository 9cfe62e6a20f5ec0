import type { GraphQLScalarType } from "graphql";
import { SetupError, type Dictionary, type Field, type Shape } from "@/lib/cms";
import type { Resolver } from "../context";

/** What a project has left switched on, in the terms of Strapi's `shadowCRUD`. */
export interface Offered {
  type(shape: Shape): boolean;
  action(shape: Shape, root: "Query" | "Mutation", action: string): boolean;
  field(shape: Shape, field: Pick<Field, "name">, use: "output" | "input" | "filters"): boolean;
}

/** The action string that a field takes, for a project that wraps or replaces its resolver. False is for anyone. */
export type Scope = string | false;

/** A schema in the making: definitions in SDL, and their resolvers. */
export class SchemaDraft {
  readonly resolvers: Record<string, Dictionary | GraphQLScalarType> = {};
  readonly scopes = new Map<string, Scope>();
  private readonly definitions = new Map<string, string>();
  private readonly fields = new Map<string, Map<string, string>>();

  constructor(readonly offered: Offered) {}

  get typeDefs(): string {
    const objects = [...this.fields].map(
      ([name, fields]) => `type ${name} {\n${[...fields.values()].join("\n")}\n}`,
    );
    return [...this.definitions.values(), ...objects].join("\n");
  }

  /** Adds one definition, such as `enum Colour { red }`. */
  define(sdl: string, resolver?: Dictionary | GraphQLScalarType): void {
    const [, name = ""] = /^\s*\w+ (\w+)/.exec(sdl) ?? [];
    if (this.definitions.get(name) === sdl) return;
    this.refuseTaken(name, this.definitions.has(name) || this.fields.has(name));
    this.definitions.set(name, sdl);
    if (resolver) this.resolvers[name] = resolver;
  }

  /** Adds a field, such as `book(documentId: ID!): Book`, to an object type, which its first field makes. */
  field<Parent>(type: string, signature: string, resolve?: Resolver<Parent>, scope?: Scope): void {
    const [name = ""] = /^\w+/.exec(signature) ?? [];
    const fields = this.fields.get(type) ?? new Map<string, string>();
    this.refuseTaken(type, this.definitions.has(type));
    this.refuseTaken(`${type}.${name}`, fields.has(name));
    this.fields.set(type, fields.set(name, signature));
    if (resolve) Object.assign((this.resolvers[type] ??= {}), { [name]: resolve });
    if (scope !== undefined) this.scopes.set(`${type}.${name}`, scope);
  }

  /** Changes what a field answers, if there is such a field. */
  retype(type: string, name: string, returns: string): void {
    const signature = this.fields.get(type)?.get(name);
    if (signature) this.fields.get(type)?.set(name, signature.replace(/[^:]*$/, returns));
  }

  private refuseTaken(name: string, isTaken: boolean): void {
    if (isTaken)
      throw new SetupError(
        `GraphQL would have two of ${name}. Rename the content type, or disable it with shadowCRUD.`,
      );
  }
}

/** `(a: A, b: B)`, without those that are false; nothing if none is left. */
export function argumentList(...all: (string | false)[]): string {
  const list = all.filter(Boolean).join(", ");
  return list && `(${list})`;
}
