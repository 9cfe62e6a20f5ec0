import {
  acceptInvitation,
  actions,
  changeOwnName,
  changeOwnPassword,
  invitationOf,
  actorOfStaff,
  CmsError,
  createFirstAdmin,
  forgetSession,
  mayCall,
  memberOfSession,
  namedRights,
  reachOf,
  setupState,
  signIn,
  signOut,
  type Session,
  type StaffMember,
} from "@/lib/cms";
import type { Call, Routes } from "../call";
import { clearSessionCookie, refuseCrossSite, sessionSecretOf, setSessionCookie } from "../credentials";
import { bodyOf } from "../request";
import { needs } from "../rights";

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
      rights: Object.fromEntries(rights),
      permissions: namedRights(ctx)
        .map(({ permission }) => permission)
        .filter((permission) => mayCall(ctx, permission)),
      mayBuildTypes: hasBuilder && user.role === "admin",
      binRetentionDays: ctx.settings.binRetentionDays,
    });
  }

  async function begin(call: Call, open: () => Promise<Session>): Promise<Response> {
    refuseCrossSite(call, publicUrl);
    const { member, secret } = await open();
    const replaced = sessionSecretOf(call);
    if (replaced) await forgetSession(call.var.ctx, replaced);
    setSessionCookie(call, secret, publicUrl);
    return describeSession(call, member);
  }

  return {
    "/api/_staff/session": {
      GET: needs("public", async (call) => {
        const member = await memberOfSession(call.var.ctx, sessionSecretOf(call) ?? "");
        if (!member) throw new CmsError("UnauthorizedError", "You are not signed in.");
        return describeSession(call, member);
      }),
      POST: needs("public", (call) =>
        begin(call, async () => signIn(call.var.ctx, await bodyOf(call), call.env.address ?? "")),
      ),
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
      POST: needs("public", (call) =>
        begin(call, async () => createFirstAdmin(call.var.ctx, await bodyOf(call))),
      ),
    },
    "/api/_staff/join": {
      GET: needs("public", async (call) =>
        call.json({ data: await invitationOf(call.var.ctx, call.req.query("token")) }),
      ),
      POST: needs("public", (call) =>
        begin(call, async () => acceptInvitation(call.var.ctx, await bodyOf(call))),
      ),
    },
    "/api/_staff/account": {
      PUT: needs("staff", async (call) =>
        describeSession(call, await changeOwnName(call.var.ctx, await bodyOf(call))),
      ),
    },
    "/api/_staff/account/password": {
      PUT: needs("staff", (call) =>
        begin(call, async () => changeOwnPassword(call.var.ctx, await bodyOf(call))),
      ),
    },
  };
}
