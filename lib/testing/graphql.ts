import type { Answer, Caller } from "./caller";

/** `codes` has the code of each error, so it is empty when all went well. */
export async function ask(
  caller: Caller,
  query: string,
  variables?: object,
  path = "/graphql",
): Promise<Answer & { codes: string[] }> {
  const answer = await caller.send("POST", path, { body: { query, variables } });
  const errors: { extensions: { code: string } }[] = answer.body.errors ?? [];
  return { ...answer, codes: errors.map(({ extensions }) => extensions.code) };
}

export function askV4(caller: Caller, query: string, variables?: object): ReturnType<typeof ask> {
  return ask(caller, query, variables, "/v4/graphql");
}
