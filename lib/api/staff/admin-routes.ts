import {
  changeStaffRole,
  createApiToken,
  describeStaffRole,
  grantableRights,
  inviteStaff,
  listAccounts,
  listApiTokens,
  listInvitations,
  notFound,
  removeStaffMember,
  resetTwoFactor,
  revokeApiToken,
  updateStaffRole,
  withdrawInvitation,
} from "@/lib/cms";
import type { Routes } from "../call";
import { bodyOf, paramOf } from "../request";
import { allNeed } from "../rights";
import { idIn } from "./id-in";

/** Accounts, roles and tokens. */
export function adminRoutes(publicUrl: string): Routes {
  return allNeed("admin", {
    "/api/_staff/accounts": {
      GET: async (call) => call.json({ data: await listAccounts(call.var.ctx) }),
    },
    "/api/_staff/accounts/:id": {
      PUT: async (call) =>
        call.json({ data: await changeStaffRole(call.var.ctx, idIn(call), await bodyOf(call)) }),
      async DELETE(call) {
        await removeStaffMember(call.var.ctx, idIn(call));
        return call.body(null, 204);
      },
    },
    "/api/_staff/accounts/:id/two-factor": {
      async DELETE(call) {
        await resetTwoFactor(call.var.ctx, idIn(call));
        return call.body(null, 204);
      },
    },
    "/api/_staff/invitations": {
      GET: async (call) => call.json({ data: await listInvitations(call.var.ctx) }),
      POST: async (call) =>
        call.json({ data: await inviteStaff(call.var.ctx, await bodyOf(call), publicUrl) }, 201),
    },
    "/api/_staff/invitations/:id": {
      async DELETE(call) {
        await withdrawInvitation(call.var.ctx, idIn(call));
        return call.body(null, 204);
      },
    },
    "/api/_staff/roles/:role": {
      GET: async (call) => call.json({ data: await describeStaffRole(call.var.ctx, paramOf(call, "role")) }),
      async PUT(call) {
        await updateStaffRole(call.var.ctx, paramOf(call, "role"), await bodyOf(call));
        return call.body(null, 204);
      },
    },
    "/api/_staff/grantable/:holder": {
      async GET(call) {
        const holder = (["public", "member", "custom"] as const).find(
          (one) => one === paramOf(call, "holder"),
        );
        if (!holder) throw notFound();
        return call.json({ data: grantableRights(call.var.ctx, holder) });
      },
    },
    "/api/_staff/tokens": {
      GET: async (call) => call.json({ data: await listApiTokens(call.var.ctx) }),
      POST: async (call) =>
        call.json({ data: { token: await createApiToken(call.var.ctx, await bodyOf(call)) } }, 201),
    },
    "/api/_staff/tokens/:id": {
      async DELETE(call) {
        const token = (await listApiTokens(call.var.ctx)).find(({ id }) => id === idIn(call));
        if (!token || !(await revokeApiToken(call.var.ctx, token.name)))
          throw notFound("There is no such token.");
        return call.body(null, 204);
      },
    },
  });
}
