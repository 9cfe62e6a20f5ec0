import { permissionFor, type Action, type ContentType, type Dictionary } from "@/lib/cms";
import type { Operation } from "../context";
import { readBin, readList, readOne } from "../read";
import { writes } from "../write";
import { argumentList, type SchemaDraft } from "./draft";
import { pluralTypeName, queryNames, typeName } from "./names";
import { listArguments, nodesOf } from "./output-types";

type Run = (operation: Operation, type: ContentType, args: Dictionary) => Promise<unknown>;
type Add = (right: Action, name: string, args: (string | false)[], returns: string, run: Run) => void;

const ID = "documentId: ID!";
const VERSION = ["status: PublicationStatus = PUBLISHED", "publicationFilter: PublicationFilter"];

/** Ours go with the one of Strapi's five actions that they are closest to, when a project switches that off. */
const switches: Record<Action, string> = {
  find: "find",
  findOne: "findOne",
  readDrafts: "find",
  readBin: "find",
  create: "create",
  update: "update",
  publish: "update",
  bin: "delete",
  restore: "delete",
  purge: "delete",
};

function adding(draft: SchemaDraft, type: ContentType, root: "Query" | "Mutation"): Add {
  return (right, name, args, returns, run) => {
    if (!draft.offered.action(type, root, switches[right])) return;
    const signature = `${name}${argumentList(...args, type.localized && "locale: I18NLocaleCode")}: ${returns}`;
    draft.field(
      root,
      signature,
      (_root, given, operation) => run(operation, type, given),
      permissionFor(type, right),
    );
  };
}

export function addQueries(draft: SchemaDraft, type: ContentType): void {
  const add = adding(draft, type, "Query");
  const { one, many } = queryNames(type);
  const name = typeName(type);
  if (type.kind === "singleType") return add("find", one, VERSION, name, readOne);
  const args = [...listArguments(type), ...VERSION, "_q: String"];
  add("findOne", one, [ID, ...VERSION], name, readOne);
  add("find", many, args, `[${name}]!`, async (...all) => (await readList(...all)).nodes);
  add("find", `${many}_connection`, args, `${name}EntityResponseCollection`, readList);
}

export function addMutations(draft: SchemaDraft, type: ContentType): void {
  const add = adding(draft, type, "Mutation");
  const name = typeName(type);
  const id = type.kind === "collectionType" && ID;
  const save = [`data: ${name}Input!`, "status: PublicationStatus"];
  if (id) add("create", `create${name}`, save, name, writes.create);
  add("update", `update${name}`, [id, ...save], name, writes.update);
  add("bin", `delete${name}`, [id], "DeleteMutationResponse", writes.delete);
  if (!type.drafts) return;
  add("publish", `publish${name}`, [id], name, writes.publish);
  add("publish", `unpublish${name}`, [id], name, writes.unpublish);
  add("update", `discard${name}Draft`, [id], name, writes.discardDraft);
}

export function addBin(draft: SchemaDraft, type: ContentType): void {
  const name = typeName(type);
  const isSingle = type.kind === "singleType";
  const item = `${name}BinItem`;
  for (const field of [ID, "deleted_at: DateTime!", "purge_at: DateTime!", "deleted_by: BinActor"])
    draft.field(item, field);
  draft.field(item, `entry: ${name}`, (entry: Dictionary, _args, { reader }) => reader.handOn(entry));
  draft.field(`${name}BinCollection`, `nodes: [${item}!]!`, nodesOf);
  draft.field(`${name}BinCollection`, "pageInfo: Pagination!");

  const query = `${queryNames(type)[isSingle ? "one" : "many"]}_bin`;
  adding(draft, type, "Query")(
    "readBin",
    query,
    [...listArguments(type), "_q: String"],
    `${name}BinCollection`,
    readBin,
  );
  const add = adding(draft, type, "Mutation");
  add("restore", `restore${name}`, [ID, `data: ${name}Input`], name, writes.restore);
  add("purge", `purge${name}`, [ID], "DeleteMutationResponse", writes.purge);
  add(
    "purge",
    `empty${isSingle ? name : pluralTypeName(type)}Bin`,
    ["before: DateTime"],
    "EmptyBinResponse",
    writes.emptyBin,
  );
}
