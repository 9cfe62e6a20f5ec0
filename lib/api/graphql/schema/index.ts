import { makeExecutableSchema, type IExecutableSchemaDefinition } from "@graphql-tools/schema";
import { Kind, parse, print, type GraphQLSchema } from "graphql";
import { FILE_UID, isApiType, type Model } from "@/lib/cms";
import { LIST_LOCALES, ROLE_UID, USER_UID } from "@/lib/members";
import { SchemaDraft, type Offered } from "./draft";
import { addFileMutations } from "./files";
import { addInputTypes } from "./input-types";
import { addAccounts, addSignIn } from "./members";
import { addBin, addMutations, addQueries } from "./operations";
import { addGenericMorph, addOutputType, addResponseTypes } from "./output-types";
import { addScalars } from "./scalars";

const EVERYTHING: Offered = { type: () => true, action: () => true, field: () => true };

function addSharedTypes(draft: SchemaDraft): void {
  draft.define("input PaginationArg { page: Int pageSize: Int start: Int limit: Int }");
  draft.define("type Pagination { total: Int! page: Int! pageSize: Int! pageCount: Int! }");
  draft.define("type DeleteMutationResponse { documentId: ID! }");
  draft.define("type EmptyBinResponse { count: Int! }");
  draft.define("type BinActor { kind: String! id: ID name: String! }");
  draft.define("type Error { code: String! message: String }");
  draft.define("enum PublicationStatus { DRAFT PUBLISHED }", { DRAFT: "draft", PUBLISHED: "published" });
  draft.define("enum PublicationFilter { NEVER_PUBLISHED HAS_PUBLISHED_VERSION MODIFIED UNMODIFIED }", {
    NEVER_PUBLISHED: "never-published",
    HAS_PUBLISHED_VERSION: "has-published-version",
    MODIFIED: "modified",
    UNMODIFIED: "unmodified",
  });
}

function addLocales(draft: SchemaDraft): void {
  draft.define(`type I18NLocale {
    documentId: ID! name: String code: String createdAt: DateTime updatedAt: DateTime publishedAt: DateTime
  }`);
  draft.field(
    "Query",
    "i18NLocales: [I18NLocale]!",
    (_root, _args, { rest }) => rest({ method: "GET", path: "/api/i18n/locales" }),
    LIST_LOCALES,
  );
}

/** Strapi 5's schema for a model, with the bin. A type has queries and mutations if it has routes in REST. */
export function draftSchema(model: Model, offered = EVERYTHING): SchemaDraft {
  const draft = new SchemaDraft(offered);
  addScalars(draft);
  addSharedTypes(draft);
  addGenericMorph(draft, model);
  for (const shape of [...model.types.values(), ...model.components.values()]) {
    if (!offered.type(shape)) continue;
    addOutputType(draft, shape);
    addInputTypes(draft, shape);
    if (shape.kind === "component") continue;
    addResponseTypes(draft, shape);
    if (!isApiType(shape) && ![FILE_UID, USER_UID, ROLE_UID].includes(shape.uid)) continue;
    addQueries(draft, shape);
    addBin(draft, shape);
    if (isApiType(shape)) addMutations(draft, shape);
    if (shape.uid === FILE_UID) addFileMutations(draft, shape);
  }
  addSignIn(draft);
  addAccounts(draft, (uid, verb) => {
    const type = model.types.get(uid);
    return type !== undefined && offered.type(type) && offered.action(type, "Mutation", verb);
  });
  addLocales(draft);
  return draft;
}

/** Where `more` declares a field again, its type wins. */
export function executable(draft: SchemaDraft, more: readonly string[] = []): GraphQLSchema {
  const documents = more.filter((sdl) => sdl.trim() !== "").map((sdl) => parse(sdl));
  for (const node of documents.flatMap(({ definitions }) => definitions)) {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) continue;
    for (const { name, type } of node.fields ?? []) draft.retype(node.name.value, name.value, print(type));
  }
  return makeExecutableSchema({
    typeDefs: [draft.typeDefs, ...documents],
    resolvers: draft.resolvers as IExecutableSchemaDefinition["resolvers"],
  });
}

export function buildSchema(model: Model): GraphQLSchema {
  return executable(draftSchema(model));
}
