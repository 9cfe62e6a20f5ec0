import type { Item } from "./item";

/** Blocks and shortcodes with which plugins keep part of a text from visitors. A team's members are no secret. */
const GATED_BLOCK =
  /<!-- wp:(jetpack\/paywall|premium-content\/|(pmpro|memberpress|restrict-content[\w-]*)\/)/;
const GATED_SHORTCODE =
  /\[\/(?![\w-]*team)[\w-]*(private|restrict|member|logged[_-]?in|paywall|protect|locker|s2if|mepr-|passster)[\w-]*\]/i;

/** Custom fields with which they keep all of it, and the values that leave it open. */
const GATING_FIELDS =
  /^(_jetpack_newsletter_access|_members_access_role|_is_paid|rcp_subscription_level|s2member_ccaps_req)$/;
const OPEN = /^(|0|everybody|a:0:\{\})$/;

/** Why visitors could not read all of an item, if they could not. */
export function restrictionOf({ status, hasPassword, content, meta }: Item): string | undefined {
  if (status === "private") return "It was private";
  if (hasPassword) return "It was protected by a password";
  const isGated =
    GATED_BLOCK.test(content) ||
    GATED_SHORTCODE.test(content) ||
    meta.some(([key, value]) => GATING_FIELDS.test(key) && !OPEN.test(value));
  if (isGated) return "It was for members, in whole or in part";
  // Plugins add statuses of their own, and each keeps a post from the public.
  return /^(publish|future|draft|pending)$/.test(status) ? undefined : `Its status was "${status}"`;
}
