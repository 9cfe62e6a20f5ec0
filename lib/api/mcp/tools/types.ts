import { z } from "zod";
import {
  actions,
  FILE_UID,
  invalid,
  isApiType,
  may,
  type Action,
  type ContentType,
  type Context,
  type Documents,
} from "@/lib/cms";
import type { Desk } from "../tool";

const text = z
  .string()
  .min(1)
  .regex(/^[^\0]*$/, "must not hold a NUL character");

export const uid = text.describe("A content type, such as api::article.article or articles");
export const documentId = text;
export const locale = text.optional().describe("By default, the site's first");

/** The arguments that name one entry. */
export const address = {
  uid,
  documentId: documentId.optional().describe("Not needed for a single type"),
  locale,
};

/** The types with routes of their own, and files, on which the token may do anything at all. */
export function typesFor(ctx: Context): ContentType[] {
  const all = [...ctx.model.types.values()];
  return [...all.filter(isApiType), ...all.filter((type) => type.uid === FILE_UID)].filter((type) =>
    actions.some((action) => may(ctx, type, action)),
  );
}

export function findType(ctx: Context, name: string): ContentType | undefined {
  const types = typesFor(ctx);
  return (
    types.find((type) => type.uid === name) ??
    types.find((type) => [type.route, type.singular].includes(name))
  );
}

export function documentsOf(ctx: Context, name: string): Documents {
  const type = findType(ctx, name);
  if (type) return ctx.documents(type.uid);
  throw invalid(
    `This token knows no content type ${name}. Use one of: ${typesFor(ctx)
      .map((one) => one.uid)
      .join(", ")}.`,
  );
}

/** Null addresses a single type's one entry. */
export function idIn({ type }: Documents, args: { documentId?: string | undefined }): string | null {
  if (args.documentId !== undefined || type.kind === "singleType") return args.documentId ?? null;
  throw invalid(`Give the documentId of a ${type.singular}. find_entries lists them.`);
}

/** Offers a tool to a token that holds all these rights on some type that `fits`. */
export function toHoldersOf(
  rights: Action[],
  fits: (type: ContentType) => boolean = isApiType,
): (desk: Desk) => boolean {
  return ({ ctx }) =>
    typesFor(ctx).some((type) => fits(type) && rights.every((action) => may(ctx, type, action)));
}

export const anyType = (): boolean => true;
export const hasDrafts = ({ drafts }: ContentType): boolean => drafts;
