import { factoriesFor } from "../core/factories";
import { env } from "../loading/env";
import { missing, notOffered, offering } from "../unsupported";
import { contentTypes } from "./content-types";
import { errors } from "./errors";

function withMissing(name: string, offered: object, instead: Record<string, string>): object {
  const absent = Object.entries(instead).map(([key, advice]) => [key, missing(`${key} of ${name}`, advice)]);
  return { ...offered, ...Object.fromEntries(absent) };
}

const RUN_IN_BOOTSTRAP = "Run the script's work from bootstrap() in src/index.";

function packagesFor(strapi: object): Record<string, object> {
  return {
    "@strapi/strapi": withMissing(
      "@strapi/strapi",
      { factories: factoriesFor(strapi) },
      { createStrapi: RUN_IN_BOOTSTRAP, compileStrapi: RUN_IN_BOOTSTRAP },
    ),
    "@strapi/utils": withMissing(
      "@strapi/utils",
      {
        errors,
        env,
        contentTypes: offering("contentTypes", contentTypes),
        policy: { createPolicy: (policy: object) => policy },
      },
      {
        sanitize: "Use strapi.contentAPI.sanitize.",
        validate: "Use strapi.contentAPI.validate.",
        yup: "Install yup in the project, and import that.",
        z: "Install zod in the project, and import that.",
        validateYupSchema: "Call the schema's own validate(), and throw errors.YupValidationError.",
        parseMultipartData: "Use ctx.request.body and ctx.request.files.",
        traverseEntity: "Walk the attributes of strapi.getModel(uid).",
        async: "Use Promise.all or a loop.",
        strings: "Use lodash. For a slug, use the uid service of the content-manager plugin.",
        file: "Use node:stream/consumers.",
        setCreatorFields: "Leave it out: history records who made each change.",
      },
    ),
    "@strapi/utils/dist/errors": errors,
    "@strapi/types": {},
  };
}

/** What a project gets when it imports one of Strapi's packages. */
export function packageNamed(name: string, strapi: object): object {
  const found = packagesFor(strapi)[name];
  if (found) return found;
  throw notOffered(`the package ${name}`, "Use @strapi/strapi, @strapi/utils or the strapi object.");
}
