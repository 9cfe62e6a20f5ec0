import {
  beginTwoFactor,
  describeTwoFactor,
  disableTwoFactor,
  enableTwoFactor,
  renewRecoveryCodes,
} from "@/lib/cms";
import type { Routes } from "../call";
import { setSessionCookie } from "../credentials";
import { bodyOf } from "../request";
import { allNeed } from "../rights";
import { deviceOf } from "./device";

/** The caller's own second factor. */
export function twoFactorRoutes(publicUrl: string): Routes {
  return allNeed("staff", {
    "/api/_staff/account/two-factor": {
      GET: async (call) => call.json({ data: await describeTwoFactor(call.var.ctx) }),
    },
    "/api/_staff/account/two-factor/begin": {
      POST: async (call) =>
        call.json({ data: await beginTwoFactor(call.var.ctx, await bodyOf(call), publicUrl) }),
    },
    "/api/_staff/account/two-factor/enable": {
      async POST(call) {
        const { secret, recoveryCodes } = await enableTwoFactor(
          call.var.ctx,
          await bodyOf(call),
          deviceOf(call),
        );
        setSessionCookie(call, secret, publicUrl);
        return call.json({ data: recoveryCodes });
      },
    },
    "/api/_staff/account/two-factor/recovery-codes": {
      POST: async (call) => call.json({ data: await renewRecoveryCodes(call.var.ctx, await bodyOf(call)) }),
    },
    "/api/_staff/account/two-factor/disable": {
      async POST(call) {
        await disableTwoFactor(call.var.ctx, await bodyOf(call));
        return call.body(null, 204);
      },
    },
  });
}
