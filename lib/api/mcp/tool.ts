import { z } from "zod";
import type { TypeBuilder } from "@/lib/builder";
import type { Context, Dictionary } from "@/lib/cms";
import type { Call } from "../call";
import type { LoadGraphql } from "../graphql";

/** What a tool works with. `ctx` acts as the caller's token. */
export interface Desk {
  ctx: Context;
  call: Call;
  graphql: LoadGraphql;
  /** Only a server in development has one. */
  builder: TypeBuilder | undefined;
}

export interface Tool<Args = Dictionary> {
  name: string;
  description: string;
  input: z.ZodType<Args>;
  /** `destroys` is for what cannot be undone. */
  effect: "reads" | "writes" | "destroys";
  /** Whether the token could use it on anything at all. The engine still checks each call. */
  isOffered(desk: Desk): boolean;
  run(desk: Desk, args: Args): Promise<unknown>;
}

type Definition<Shape extends z.ZodRawShape> = Omit<Tool<z.output<z.ZodObject<Shape>>>, "input"> & {
  input: Shape;
};

/** An unknown argument is refused, so that a misspelt one is never ignored. */
export function tool<Shape extends z.ZodRawShape>(definition: Definition<Shape>): Tool {
  return { ...definition, input: z.strictObject(definition.input) } as Tool;
}
