import {
  acceptInvitation,
  actions,
  changeOwnName,
  changeOwnPassword,
  invitationOf,
  actorOfStaff,
  CmsError,
  createFirstAdmin,
  endOtherSessions,
  forgetSession,
  listOwnSessions,
  mayCall,
  memberOfSession,
  namedRights,
  needsTwoFactor,
  reachOf,
  setupState,
  signIn,
  signOut,
  type Context,
  type Device,
  type Dictionary,
  type Session,
  type StaffMember,
} from "@/lib/cms";
import type { Call, Routes } from "../call";
import { clearSessionCookie, refuseCrossSite, sessionSecretOf, setSessionCookie } from "../credentials";
import { bodyOf } from "../request";
import { needs } from "../rights";
import { deviceOf } from "./device";

type WayIn = (ctx: Context, body: Dictionary, device: Device) => Promise<Session>;

/** The ways in, which take a password or a link, and the caller's own account. */
export function accountRoutes(publicUrl: string, { hasBuilder }: { hasBuilder: boolean }): Routes {
  async function describeSession(call: Call, user: StaffMember): Promise<Response> {
    const ctx = call.var.ctx.as(await actorOfStaff(call.var.ctx, user, "studio"));
    const rights = [...ctx.model.types.values()].map((type) => [
      type.route,
      Object.fromEntries(actions.map((action) => [action, reachOf(ctx, type, action)])),
    ]);
    return call.json({
      user,
      needsTwoFactor: await needsTwoFactor(ctx, user),
      rights: Object.fromEntries(rights),
      permissions: namedRights(ctx)
        .map(({ permission }) => permission)
        .filter((permission) => mayCall(ctx, permission)),
      mayBuildTypes: hasBuilder && user.role === "admin",
      binRetentionDays: ctx.settings.binRetentionDays,
    });
  }

  async function begin(call: Call, open: WayIn): Promise<Response> {
    refuseCrossSite(call, publicUrl);
    const { member, secret } = await open(call.var.ctx, await bodyOf(call), deviceOf(call));
    const replaced = sessionSecretOf(call);
    if (replaced) await forgetSession(call.var.ctx, replaced);
    setSessionCookie(call, secret, publicUrl);
    return describeSession(call, member);
  }

  return {
    "/api/_staff/session": {
      GET: needs("public", async (call) => {
        const member = await memberOfSession(call.var.ctx, sessionSecretOf(call) ?? "", { isUse: true });
        if (!member) throw new CmsError("UnauthorizedError", "You are not signed in.");
        return describeSession(call, member);
      }),
      POST: needs("public", (call) => begin(call, signIn)),
      DELETE: needs("public", async (call) => {
        const secret = sessionSecretOf(call);
        if (secret) await signOut(call.var.ctx, secret);
        clearSessionCookie(call);
        return call.body(null, 204);
      }),
    },
    "/api/_staff/setup": {
      GET: needs("public", async (call) =>
        call.json(await setupState(call.var.ctx, call.req.query("token"))),
      ),
      POST: needs("public", (call) => begin(call, createFirstAdmin)),
    },
    "/api/_staff/join": {
      GET: needs("public", async (call) =>
        call.json({ data: await invitationOf(call.var.ctx, call.req.query("token")) }),
      ),
      POST: needs("public", (call) => begin(call, acceptInvitation)),
    },
    "/api/_staff/account": {
      PUT: needs("staff", async (call) =>
        describeSession(call, await changeOwnName(call.var.ctx, await bodyOf(call))),
      ),
    },
    "/api/_staff/account/password": {
      PUT: needs("staff", (call) => begin(call, changeOwnPassword)),
    },
    "/api/_staff/account/sessions": {
      GET: needs("staff", async (call) =>
        call.json({ data: await listOwnSessions(call.var.ctx, sessionSecretOf(call) ?? "") }),
      ),
    },
    "/api/_staff/account/sessions/end-others": {
      POST: needs("staff", async (call) => {
        await endOtherSessions(call.var.ctx, sessionSecretOf(call) ?? "", await bodyOf(call));
        return call.body(null, 204);
      }),
    },
  };
}
