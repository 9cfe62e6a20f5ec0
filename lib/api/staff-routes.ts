import {
  actions,
  CmsError,
  createFirstAdmin,
  memberOfSession,
  reachOf,
  setupState,
  signIn,
  signOut,
  staffActor,
  type Session,
  type StaffMember,
} from "@/lib/cms";
import type { Call, Routes } from "./call";
import { clearSessionCookie, refuseCrossSite, sessionSecretOf, setSessionCookie } from "./credentials";
import { bodyOf } from "./request";

function describeSession(call: Call, user: StaffMember): Response {
  const ctx = call.var.ctx.as(staffActor(user, "studio"));
  const rights = [...ctx.model.types.values()].map((type) => [
    type.route,
    Object.fromEntries(actions.map((action) => [action, reachOf(ctx, type, action)])),
  ]);
  return call.json({
    user,
    rights: Object.fromEntries(rights),
    binRetentionDays: ctx.settings.binRetentionDays,
  });
}

/** The underscore keeps these clear of every route that a content type can have. */
export function staffRoutes(publicUrl: string): Routes {
  async function begin(call: Call, open: () => Promise<Session>): Promise<Response> {
    refuseCrossSite(call, publicUrl);
    const { member, secret } = await open();
    setSessionCookie(call, secret, publicUrl);
    return describeSession(call, member);
  }

  return {
    "/api/_staff/session": {
      async GET(call) {
        const member = await memberOfSession(call.var.ctx, sessionSecretOf(call) ?? "");
        if (!member) throw new CmsError("UnauthorizedError", "You are not signed in.");
        return describeSession(call, member);
      },
      POST: (call) =>
        begin(call, async () => signIn(call.var.ctx, await bodyOf(call), call.env.address ?? "")),
      async DELETE(call) {
        const secret = sessionSecretOf(call);
        if (secret) await signOut(call.var.ctx, secret);
        clearSessionCookie(call);
        return call.body(null, 204);
      },
    },
    "/api/_staff/setup": {
      GET: async (call) => call.json(await setupState(call.var.ctx, call.req.query("token"))),
      POST: (call) => begin(call, async () => createFirstAdmin(call.var.ctx, await bodyOf(call))),
    },
  };
}
