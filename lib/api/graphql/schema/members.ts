import { authorizeCall, CmsError, type Dictionary } from "@/lib/cms";
import {
  confirmEmail,
  findMember,
  issueJwt,
  permissionOf,
  ROLE_UID,
  USER_UID,
  visitorActor,
  type RouteAction,
} from "@/lib/members";
import type { Resolver, RestRequest } from "../context";
import type { SchemaDraft, Scope } from "./draft";

// These go through the REST routes, as Strapi's go through its controllers: so a project that wraps
// one, to ask for a captcha or to refuse some addresses, has wrapped both.

const SIGNED_IN = "UsersPermissionsLoginPayload";
const NEW_PASSWORD = "password: String!, passwordConfirmation: String!";

const DEFINITIONS = [
  'input UsersPermissionsLoginInput { identifier: String! password: String! provider: String! = "local" }',
  "input UsersPermissionsRegisterInput { username: String! email: String! password: String! }",
  `type ${SIGNED_IN} { jwt: String user: UsersPermissionsMe! }`,
  "type UsersPermissionsPasswordPayload { ok: Boolean! }",
  "type UsersPermissionsMeRole { id: ID! name: String! description: String type: String }",
];

function signingIn(path: string): Resolver {
  return (_root, { input, ...args }, { rest }) =>
    rest({ method: "POST", path: `/api/auth/${path}`, body: input ?? args, asVisitor: true });
}

const me: Resolver = (_root, _args, { ctx, rest }) => {
  authorizeCall(ctx, permissionOf("user.me"));
  if (ctx.actor.kind !== "member")
    throw new CmsError("ApplicationError", "Only a member has an account to show.");
  return rest({ method: "GET", path: "/api/users/me" });
};

/** Its route answers with a redirect, where this signs the member in. */
const emailConfirmation: Resolver = async (_root, args, { ctx, address }) => {
  const visitor = ctx.as(await visitorActor(ctx, ctx.actor.via));
  authorizeCall(visitor, permissionOf("auth.emailConfirmation"));
  const user = await confirmEmail(visitor, args, address);
  return { jwt: issueJwt(visitor, { id: user.id }), user };
};

export function addSignIn(draft: SchemaDraft): void {
  for (const sdl of DEFINITIONS) draft.define(sdl);
  for (const field of [
    "id: ID!",
    "documentId: ID!",
    "username: String!",
    "email: String",
    "confirmed: Boolean",
    "blocked: Boolean",
  ])
    draft.field("UsersPermissionsMe", field);
  draft.field(
    "UsersPermissionsMe",
    "role: UsersPermissionsMeRole",
    async ({ id }: Dictionary, _args, { ctx }) => (await findMember(ctx, { id }))?.role,
  );
  draft.field("Query", "me: UsersPermissionsMe", me, permissionOf("user.me"));

  const add = (signature: string, resolve: Resolver, scope: Scope = false): void =>
    draft.field("Mutation", signature, resolve, scope);
  add(`login(input: UsersPermissionsLoginInput!): ${SIGNED_IN}!`, signingIn("local"));
  add(`register(input: UsersPermissionsRegisterInput!): ${SIGNED_IN}!`, signingIn("local/register"));
  add("forgotPassword(email: String!): UsersPermissionsPasswordPayload", signingIn("forgot-password"));
  add(`resetPassword(code: String!, ${NEW_PASSWORD}): ${SIGNED_IN}`, signingIn("reset-password"));
  add(`emailConfirmation(confirmation: String!): ${SIGNED_IN}`, emailConfirmation);
  add(
    `changePassword(currentPassword: String!, ${NEW_PASSWORD}): ${SIGNED_IN}`,
    (_root, body, { rest }) => rest({ method: "POST", path: "/api/auth/change-password", body }),
    permissionOf("auth.changePassword"),
  );
}

const VERBS = { create: "POST", update: "PUT", delete: "DELETE" } as const;

function requestFor(verb: keyof typeof VERBS, base: string, { id, data }: Dictionary): RestRequest {
  const path =
    verb === "create" ? base : `${base}/${encodeURIComponent(String(id)).replaceAll(".", "%252E")}`;
  return { method: VERBS[verb], path, body: data };
}

/** The mutations that manage accounts and roles. */
export function addAccounts(draft: SchemaDraft, isOffered: (uid: string, verb: string) => boolean): void {
  for (const verb of ["create", "update", "delete"] as const) {
    const args = (type: string): string =>
      [verb !== "create" && "id: ID!", verb !== "delete" && `data: UsersPermissions${type}Input!`]
        .filter(Boolean)
        .join(", ");
    const userAction: RouteAction = verb === "delete" ? "user.destroy" : `user.${verb}`;
    if (isOffered(USER_UID, verb)) {
      draft.field(
        "Mutation",
        `${verb}UsersPermissionsUser(${args("User")}): UsersPermissionsUserEntityResponse!`,
        async (_root, given, { rest }) => ({ data: await rest(requestFor(verb, "/api/users", given)) }),
        permissionOf(userAction),
      );
    }
    if (!isOffered(ROLE_UID, verb)) continue;
    const payload = `UsersPermissions${verb.replace(/^./, (first) => first.toUpperCase())}RolePayload`;
    draft.define(`type ${payload} { ok: Boolean! }`);
    draft.field(
      "Mutation",
      `${verb}UsersPermissionsRole(${args("Role")}): ${payload}`,
      (_root, given, { rest }) => rest(requestFor(verb, "/api/users-permissions/roles", given)),
      permissionOf(`role.${verb}Role`),
    );
  }
}
