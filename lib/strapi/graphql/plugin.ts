import { join } from "node:path";
import _ from "lodash";
import { isDictionary, SetupError, type Dictionary } from "@/lib/cms";
import type { App, Callable } from "../app";
import { permissionsOf } from "../http/admit";
import { modulesIn, namesIn } from "../loading/files";
import { offering } from "../unsupported";
import type { Addition, Customs } from "./customs";
import { returnTypes, transformArgs } from "./helpers";
import { graphqlPackage } from "./packages";
import { ShadowCrud } from "./shadow-crud";

export function noCustoms(isGenerated: () => boolean): Customs {
  return { shadow: new ShadowCrud(isGenerated), registered: [], additions: [], overrides: new Map() };
}

/** The services of `strapi.plugin("graphql")`. */
export function graphqlServices(app: App): Dictionary {
  const extension = {
    use(addition: Addition | Callable) {
      app.graphql.registered.push(addition);
      return extension;
    },
    shadowCRUD: (uid: string) => app.graphql.shadow.of(uid),
  };
  return {
    extension,
    format: { returnTypes },
    builders: offering("builders", {
      utils: offering("utils", { transformArgs: transformArgs.bind(null, app) }),
    }),
  };
}

/** Beside an API or a plugin's extension, and beside each of their types. */
function extensionFiles({ folder }: App): string[] {
  const inside = (parent: string): string[] => namesIn(parent).map((name) => join(parent, name));
  return ["api", "extensions"]
    .flatMap((kind) => inside(join(folder, "src", kind)))
    .flatMap((owner) => [owner, ...inside(join(owner, "content-types"))])
    .flatMap((owner) => [...modulesIn(join(owner, "graphql")).values()]);
}

/** A file's members may be values or functions that answer them. One that exports none of them is a helper. */
async function additionIn(app: App, file: string): Promise<Addition> {
  const exported = app.modules.load(file);
  const members: unknown = typeof exported === "function" ? await exported(app.strapi) : exported;
  if (!isDictionary(members)) throw new SetupError(`${file}: export createGraphQLExtension(…) by default.`);
  await _.result(members, "init");
  const names = ["typeDefs", "types", "plugins", "resolvers", "resolversConfig"];
  return Object.fromEntries(names.map((name) => [name, _.result(members, name)]));
}

/** Runs once `register` is over, when every type is known. */
export async function gatherGraphql(app: App): Promise<void> {
  const { registered, additions, shadow } = app.graphql;
  for (const file of extensionFiles(app)) additions.push(await additionIn(app, file));
  const given = {
    strapi: app.strapi,
    get nexus() {
      return graphqlPackage("nexus");
    },
  };
  for (const one of registered)
    additions.push(typeof one === "function" ? ((await one(given)) as Addition) : one);

  // Strapi's own plugins have types that Masthead lacks, and a project may well switch those off.
  const stray = shadow.uids.find((uid) => uid.startsWith("api::") && !app.contentTypes[uid]);
  if (stray) throw new SetupError(`shadowCRUD: there is no content type ${stray}.`);
}

/** The action strings that resolvers ask for, so that roles and tokens can be granted them. */
export function graphqlPermissions({ graphql }: App): string[] {
  return graphql.additions
    .flatMap(({ resolversConfig = {} }) => Object.values(resolversConfig))
    .flatMap(({ auth }) => permissionsOf(auth, undefined));
}
