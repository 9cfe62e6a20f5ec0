import type { ContentType } from "@/lib/cms";
import { optionsOf, type RouteAction } from "@/lib/members";
import { entrySchema } from "./entry-schema";
import { inputSchema } from "./input-schema";
import { anyOf, boolean, integer, listOf, object, text, type Schema } from "./json-schema";
import { jsonBody, type Operation } from "./operation";
import { inQuery, listParameters, selectionParameters } from "./parameters";
import type { Scope } from "./scope";

/** Each is made only if the caller may use its route. */
type Descriptions = Record<RouteAction, () => Omit<Operation, "route" | "id">>;
type Of<Controller extends string> = Pick<Descriptions, Extract<RouteAction, `${Controller}.${string}`>>;

const ok = object({ ok: boolean });
const newPassword = { password: text, passwordConfirmation: text };

function mapOf(value: Schema): Schema {
  return { type: "object", additionalProperties: value };
}

const permissionTree: Schema = {
  ...mapOf(object({ controllers: mapOf(mapOf(object({ enabled: boolean }))) })),
  description: 'Such as tree["api::article"].controllers.article.find.enabled.',
};

function authDescriptions(scope: Scope, user: ContentType): Of<"auth"> {
  const form = (fields: Record<string, Schema>): Operation["body"] => jsonBody(object(fields));
  const signedIn = (required?: string[]): Schema =>
    object({ jwt: text, user: entrySchema(scope, user) }, required);
  return {
    "auth.callback": () => ({
      summary: "Sign in, by username or email address",
      body: form({ identifier: text, password: text }),
      answer: signedIn(),
    }),
    "auth.register"() {
      const account = { username: text, email: text, password: text };
      const extras = optionsOf(scope.ctx).register.allowedFields.map((name) => [name, {}]);
      return {
        summary: "Register. Where addresses must be confirmed, the answer has no JWT",
        body: jsonBody(object({ ...Object.fromEntries(extras), ...account }, Object.keys(account))),
        answer: signedIn(["user"]),
      };
    },
    "auth.changePassword": () => ({
      summary: "Change your password",
      body: form({ currentPassword: text, ...newPassword }),
      answer: signedIn(),
    }),
    "auth.forgotPassword": () => ({ summary: "Mail a reset code", body: form({ email: text }), answer: ok }),
    "auth.resetPassword": () => ({
      summary: "Set a password with a reset code",
      body: form({ code: text, ...newPassword }),
      answer: signedIn(),
    }),
    "auth.emailConfirmation": () => ({
      summary: "Confirm an email address, and redirect",
      parameters: [{ ...inQuery("confirmation", text, "The code in the mail."), required: true }],
      statuses: [302],
    }),
    "auth.sendEmailConfirmation": () => ({
      summary: "Mail the confirmation again",
      body: form({ email: text }),
      answer: object({ email: text, sent: boolean }),
    }),
  };
}

function userDescriptions(scope: Scope, type: ContentType): Of<"user"> {
  const user = (): Schema => entrySchema(scope, type);
  const account = object({
    username: text,
    email: text,
    password: text,
    role: anyOf([integer, text, object({})]),
  });
  const orMissing = [200, 204];
  return {
    "user.me": () => ({
      summary: "Read your account",
      parameters: selectionParameters(scope, type),
      answer: user(),
    }),
    "user.find": () => ({
      summary: "List members: all, unless pagination is given",
      parameters: listParameters(scope, type),
      answer: listOf(user()),
    }),
    "user.count": () => ({
      summary: "Count members",
      parameters: listParameters(scope, type).filter(({ name }) => name === "filters" || name === "_q"),
      answer: integer,
    }),
    "user.findOne": () => ({
      summary: "Read",
      parameters: selectionParameters(scope, type),
      answer: user(),
      statuses: orMissing,
    }),
    "user.create": () => ({
      summary: "Create",
      body: jsonBody({ allOf: [inputSchema(scope, type), account] }),
      answer: user(),
      statuses: [201],
    }),
    "user.update": () => ({ summary: "Update", body: jsonBody(inputSchema(scope, type)), answer: user() }),
    "user.destroy": () => ({ summary: "Move to the bin", answer: user(), statuses: orMissing }),
  };
}

const roleFields = { name: text, description: { type: ["string", "null"] }, type: text } satisfies Record<
  string,
  Schema
>;
const roleForm = jsonBody(object({ ...roleFields, permissions: permissionTree }, []));

function roleWith(extra: Record<string, Schema>): Schema {
  return object({ id: integer, documentId: text, ...roleFields, ...extra });
}

const roleDescriptions: Of<"role" | "permissions"> = {
  "role.find": () => ({
    summary: "List roles",
    answer: object({ roles: listOf(roleWith({ nb_users: integer })) }),
  }),
  "role.findOne": () => ({
    summary: "Read",
    answer: object({ role: roleWith({ permissions: permissionTree }) }),
  }),
  "role.createRole": () => ({ summary: "Create", body: roleForm, answer: ok }),
  "role.updateRole": () => ({ summary: "Update", body: roleForm, answer: ok }),
  "role.deleteRole": () => ({ summary: "Move to the bin", answer: ok }),
  "permissions.getPermissions": () => ({
    summary: "List every action that a role can be given",
    answer: object({ permissions: permissionTree }),
  }),
};

export function memberDescriptions(scope: Scope, user: ContentType): Descriptions {
  return { ...authDescriptions(scope, user), ...userDescriptions(scope, user), ...roleDescriptions };
}
