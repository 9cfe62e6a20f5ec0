import { CmsError, knownPermissions, type Entry } from "@/lib/cms";
import * as members from "@/lib/members";
import type { Call, Handler } from "../call";
import { bodyOf, paramOf, queryOf } from "../request";
import { acceptedRevisions } from "../rest/etag";
import { documentIdOf } from "../rest/numeric-id";

export type MemberHandlers = Record<members.RouteAction, Handler>;

const OK = { ok: true };

function addressOf(call: Call): string {
  return call.env.address ?? "";
}

async function idOf(call: Call, uid: string): Promise<string> {
  return (await documentIdOf(call.var.ctx, uid, paramOf(call, "id"))).documentId;
}

/** Strapi answers a missing user with no content, rather than with a 404. */
function userResponse(call: Call, user: Entry | null, status: 200 | 201 = 200): Response {
  return user ? call.json(user, status) : call.body(null, 204);
}

function authHandlers(
  publicUrl: string,
): Pick<MemberHandlers, Extract<members.RouteAction, `auth.${string}`>> {
  const originOf = (call: Call): { address: string; publicUrl: string } => ({
    address: addressOf(call),
    publicUrl,
  });
  return {
    "auth.callback": async (call) =>
      call.json(await members.signInMember(call.var.ctx, await bodyOf(call), addressOf(call))),
    "auth.register": async (call) =>
      call.json(await members.registerMember(call.var.ctx, await bodyOf(call), originOf(call))),
    "auth.changePassword": async (call) =>
      call.json(await members.changePassword(call.var.ctx, await bodyOf(call))),
    async "auth.forgotPassword"(call) {
      await members.forgotPassword(call.var.ctx, await bodyOf(call), originOf(call));
      return call.json(OK);
    },
    "auth.resetPassword": async (call) =>
      call.json(await members.resetPassword(call.var.ctx, await bodyOf(call), addressOf(call))),
    async "auth.emailConfirmation"(call) {
      await members.confirmEmail(call.var.ctx, queryOf(call), addressOf(call));
      return call.redirect(members.optionsOf(call.var.ctx).confirmedUrl ?? "/");
    },
    "auth.sendEmailConfirmation": async (call) =>
      call.json(await members.resendConfirmation(call.var.ctx, await bodyOf(call), originOf(call))),
  };
}

const userHandlers = {
  async "user.me"(call) {
    const { ctx } = call.var;
    const member = ctx.actor.kind === "member" && (await members.findMember(ctx, { id: ctx.actor.id }));
    if (!member) throw new CmsError("UnauthorizedError", "Unauthorized");
    return userResponse(call, await members.showMember(ctx, member.documentId, queryOf(call)));
  },
  "user.count": async (call) => call.json(await members.countMembers(call.var.ctx, queryOf(call))),
  "user.find": async (call) => call.json(await members.listMembers(call.var.ctx, queryOf(call))),
  async "user.findOne"(call) {
    const users = call.var.ctx.documents(members.USER_UID);
    return userResponse(call, await users.findOne(await idOf(call, members.USER_UID), queryOf(call)));
  },
  "user.create": async (call) =>
    userResponse(call, await members.createMember(call.var.ctx, await bodyOf(call)), 201),
  "user.update": async (call) =>
    userResponse(
      call,
      await members.updateMember(
        call.var.ctx,
        await idOf(call, members.USER_UID),
        await bodyOf(call),
        acceptedRevisions(call),
      ),
    ),
  "user.destroy": async (call) =>
    userResponse(call, await members.binMember(call.var.ctx, await idOf(call, members.USER_UID))),
} satisfies Partial<MemberHandlers>;

const roleHandlers = {
  "role.find": async (call) => call.json({ roles: await members.listRoles(call.var.ctx) }),
  "role.findOne": async (call) =>
    call.json({ role: await members.describeRole(call.var.ctx, await idOf(call, members.ROLE_UID)) }),
  async "role.createRole"(call) {
    await members.createRole(call.var.ctx, await bodyOf(call));
    return call.json(OK);
  },
  async "role.updateRole"(call) {
    await members.updateRole(call.var.ctx, await idOf(call, members.ROLE_UID), await bodyOf(call));
    return call.json(OK);
  },
  async "role.deleteRole"(call) {
    await members.binRole(call.var.ctx, await idOf(call, members.ROLE_UID));
    return call.json(OK);
  },
  "permissions.getPermissions": async (call) =>
    call.json({ permissions: members.toTree(knownPermissions(call.var.ctx)) }),
} satisfies Partial<MemberHandlers>;

/** By Strapi's controller and action names, so that a project can wrap or replace each. */
export function memberHandlers(publicUrl: string): MemberHandlers {
  return { ...authHandlers(publicUrl), ...userHandlers, ...roleHandlers };
}
