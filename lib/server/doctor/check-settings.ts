import { trustsNoProxy } from "@/lib/api/proxies";
import { isLoopback } from "@/lib/cms";
import type { Settings } from "../settings";
import { checkEncryption } from "./check-encryption";
import { ok, warning, type Finding } from "./finding";

/** Whether anyone beyond this machine is meant to reach the site. */
export function isPublic({ host, publicUrl }: Settings): boolean {
  return !isLoopback(publicUrl ? new URL(publicUrl).hostname : host);
}

function addressFindings({ publicUrl }: Settings): Finding[] {
  if (!publicUrl)
    return [
      warning("Links and mail point at this machine.", "Set PUBLIC_URL to the address that visitors use."),
    ];
  if (!publicUrl.startsWith("https:"))
    return [
      warning(
        "PUBLIC_URL is not an https address, so passwords travel unencrypted.",
        "Put a proxy with a certificate in front, and set PUBLIC_URL to its address.",
      ),
    ];
  return [];
}

/** Masthead speaks no TLS, so an https address means that a proxy stands in front. */
function proxyFindings({ publicUrl, trustsProxy }: Settings): Finding[] {
  if (trustsProxy !== trustsNoProxy || !publicUrl?.startsWith("https:")) return [];
  const remedy = "Set TRUST_PROXY, such as to loopback for a proxy on this machine.";
  return [warning("All visitors have the proxy's address, and so share its rate limits.", remedy)];
}

/** For settings that are each valid: what is unwise about them together. */
export function checkSettings(settings: Settings): Finding[] {
  if (!isPublic(settings)) return [ok("All are valid, for a site that only this machine reaches.")];
  const findings = [addressFindings, proxyFindings, checkEncryption].flatMap((check) => check(settings));
  return findings.length > 0 ? findings : [ok(`All are valid, for a site at ${settings.publicUrl}.`)];
}
