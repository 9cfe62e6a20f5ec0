import type { Device } from "@/lib/cms";
import type { Call } from "../call";

export function deviceOf({ env, req }: Call): Device {
  return { address: env.address, userAgent: req.header("user-agent") };
}
