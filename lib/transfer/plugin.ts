import { sql, type Plugin } from "@/lib/cms";

/** Keeps the ledger of what was imported, which `load/ledger.ts` reads and writes. */
export const transfer: Plugin = {
  name: "transfer",
  uidColumns: [{ table: "masthead_imports", column: "uid" }],
  migrations: [
    {
      name: "ledger",
      up: (db) =>
        db.run(sql`
          create table masthead_imports (
            uid text not null,
            fingerprint text not null,
            likenesses text not null,
            source text not null,
            document_id text not null,
            primary key (uid, fingerprint)
          )`),
    },
  ],
};
