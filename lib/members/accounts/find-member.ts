import type { Context, Dictionary, Entry, Params } from "@/lib/cms";
import { alsoAllowed, asSystem } from "../acting";
import { USER_UID } from "../schemas";

/** A member with their private fields. Never answer with one: `showMember` gives what a caller may see. */
export interface Member extends Entry {
  username: string;
  email: string;
  /** The hash. */
  password: string | null;
  confirmed: boolean | null;
  blocked: boolean | null;
  role: Entry | null;
}

/** A member in the bin is not found. */
export async function findMember(ctx: Context, filters: Dictionary): Promise<Member | undefined> {
  const [member] = await asSystem(ctx)
    .documents(USER_UID)
    .findMany({ filters, populate: ["role"], pagination: { limit: 1 } });
  return member as Member | undefined;
}

/** Either name signs a member in, so one member's username may not be another's email. */
export function findByIdentifier(
  ctx: Context,
  identifier: string,
  other: Dictionary = {},
): Promise<Member | undefined> {
  return findMember(ctx, { ...other, email: identifier.toLowerCase() }).then(
    (member) => member ?? findMember(ctx, { ...other, username: identifier }),
  );
}

/** For a caller who has proved to be this member, or has just written them. Relations follow their own rights. */
export function showMember(ctx: Context, documentId: string, params: Params = {}): Promise<Entry | null> {
  return alsoAllowed(ctx, "user.findOne").documents(USER_UID).findOne(documentId, params);
}
