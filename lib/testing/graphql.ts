import type { Answer, Caller } from "./caller";

/** `codes` has the code of each error, so it is empty when all went well. */
export async function ask(
  caller: Caller,
  query: string,
  variables?: object,
): Promise<Answer & { codes: string[] }> {
  const answer = await caller.send("POST", "/graphql", { body: { query, variables } });
  const errors: { extensions: { code: string } }[] = answer.body.errors ?? [];
  return { ...answer, codes: errors.map(({ extensions }) => extensions.code) };
}
