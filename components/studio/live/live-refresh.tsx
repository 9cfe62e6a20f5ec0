"use client";

import { useRouter } from "next/navigation";
import { useChanges } from "./use-changes";

/** Keeps what the server rendered for this screen up to date with everyone's changes. */
export function LiveRefresh(): null {
  useChanges(useRouter().refresh);
  return null;
}
