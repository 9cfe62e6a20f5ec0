import { z } from "zod";
import { outlineOf } from "@/lib/cms";
import { tool } from "../tool";
import { briefly, listed, pageOf } from "./answers";
import { listing } from "./reading";
import { address, anyType, documentId, documentsOf, idIn, locale, toHoldersOf, uid } from "./types";
import { data } from "./writing";

export const binTools = [
  tool({
    name: "delete_entry",
    description:
      'Moves an entry to the bin, from which restore_entry brings it back. It takes one locale, or "*" for all.',
    input: address,
    effect: "writes",
    isOffered: toHoldersOf(["bin"]),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const params = { locale: args.locale, ...outlineOf(documents.type) };
      return briefly(await documents.moveToBin(idIn(documents, args), params));
    },
  }),
  tool({
    name: "list_bin",
    description:
      "Lists a type's deleted entries, the last deleted first, with who deleted each and when it will be purged.",
    input: { uid, ...listing, locale },
    effect: "reads",
    isOffered: toHoldersOf(["readBin"], anyType),
    async run({ ctx }, args) {
      const { filters, sort, search: _q, locale = "*" } = args;
      return listed(
        await documentsOf(ctx, args.uid).findInBin({ filters, sort, _q, locale, ...pageOf(args) }),
      );
    },
  }),
  tool({
    name: "restore_entry",
    description:
      "Brings an entry or a file back from the bin as it was, with its links and its live version.",
    input: {
      uid,
      documentId,
      locale,
      data: data.optional().describe("New plain values, if a unique one has been taken"),
    },
    effect: "writes",
    isOffered: toHoldersOf(["restore"], anyType),
    run: async ({ ctx }, args) =>
      briefly(
        await documentsOf(ctx, args.uid).restore(args.documentId, {
          locale: args.locale,
          data: args.data ?? {},
        }),
      ),
  }),
  tool({
    name: "purge_entry",
    description:
      "Removes an entry or a file that is in the bin for good, with its history. This cannot be undone: ask the person first.",
    input: {
      uid,
      documentId,
      locale,
      confirm: z.literal(true, "Purging cannot be undone. Ask the person, then send confirm: true"),
    },
    effect: "destroys",
    isOffered: toHoldersOf(["purge"], anyType),
    async run({ ctx }, args) {
      await documentsOf(ctx, args.uid).purge(args.documentId, { locale: args.locale });
      return { documentId: args.documentId, purged: true };
    },
  }),
];
