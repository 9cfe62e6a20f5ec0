import { z } from "zod";
import {
  asList,
  CmsError,
  invalid,
  isDictionary,
  notFound,
  parseForm,
  withPasswordHashed,
  type Context,
  type Dictionary,
  type Entry,
  type Params,
} from "@/lib/cms";
import { alsoAllowed } from "../acting";
import { emailAddress, newUsername, requiredText } from "../auth/forms";
import { USER_UID } from "../schemas";
import { findMember, showMember } from "./find-member";

function leavesARole(input: unknown): boolean {
  if (!isDictionary(input)) return typeof input === "string" || typeof input === "number";
  return asList(input.disconnect ?? []).length === 0 || asList(input.connect ?? []).length > 0;
}

const newAccount = z.object({
  username: newUsername,
  email: emailAddress,
  password: requiredText("password"),
  role: z.custom(leavesARole, "role must name a role."),
});

const accountEdit = newAccount.omit({ password: true }).partial();

/** Front ends send back the whole account that they were given. */
function withoutSystemFields(input: Dictionary): Dictionary {
  const { id, documentId, createdAt, updatedAt, publishedAt, locale, ...data } = input;
  return data;
}

/** Strapi's user routes take the keys of `pagination` at the top of the query. */
function withPagination({ start, limit, page, pageSize, ...params }: Params): Params {
  const isPaged = [start, page, pageSize].some((key) => key !== undefined) || Number(limit ?? -1) !== -1;
  return { ...(isPaged && { pagination: { start, limit, page, pageSize } }), ...params };
}

/** Every match, unless a page is asked for. */
export function listMembers(ctx: Context, params: Params): Promise<Entry[]> {
  return ctx.documents(USER_UID).findMany(withPagination(params));
}

export function countMembers(ctx: Context, params: Params): Promise<number> {
  return alsoAllowed(ctx, "user.find").documents(USER_UID).count(withPagination(params));
}

export async function createMember(ctx: Context, input: Dictionary): Promise<Entry | null> {
  parseForm(newAccount, input);
  const data = { ...withoutSystemFields(input), provider: "local" };
  const { documentId } = await withPasswordHashed(input.password, () =>
    alsoAllowed(ctx, "role.find").documents(USER_UID).create({ data }),
  ).catch((error: unknown) => {
    // On this route alone, Strapi gives the schema's refusals this name.
    const isInvalid = error instanceof CmsError && error.name === "ValidationError";
    throw isInvalid ? new CmsError("ApplicationError", error.message) : error;
  });
  return showMember(ctx, documentId, { populate: ["role"] });
}

export async function updateMember(
  ctx: Context,
  documentId: string,
  input: Dictionary,
  ifRevision?: readonly number[],
): Promise<Entry | null> {
  if (!(await findMember(ctx, { documentId }))) throw notFound("User not found");
  parseForm(accountEdit, input);
  if (input.password === null || input.password === "") throw invalid("password must not be empty.");
  await withPasswordHashed(input.password, () =>
    alsoAllowed(ctx, "role.find")
      .documents(USER_UID)
      .update(documentId, { data: withoutSystemFields(input), ifRevision }),
  );
  return showMember(ctx, documentId, { populate: ["role"] });
}

/** Answers the account as it was, or null if there is none. */
export function binMember(ctx: Context, documentId: string): Promise<Entry | null> {
  return ctx.transaction(async (tx) => {
    const member = await showMember(tx, documentId);
    if (member) await tx.documents(USER_UID).moveToBin(documentId);
    return member;
  });
}
