"use client";

import { useTransition, type ReactNode } from "react";
import { LuLogOut } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Interactive } from "@/components/ui/interactive";
import { notifyFailure } from "@/components/ui/toaster";
import { createClient } from "@/lib/client";
import { failedWith, reasonFor } from "../api";
import { signInPath } from "./return-path";

export async function signOut(): Promise<void> {
  try {
    await createClient().staff.signOut();
  } catch (error) {
    if (!failedWith(error, 401)) {
      return notifyFailure({ title: "You are still signed in.", details: [reasonFor(error)] });
    }
  }
  window.location.assign(signInPath());
}

export function SignOutButton(): ReactNode {
  const [busy, start] = useTransition();
  return (
    <Interactive>
      <IconButton label="Sign out" icon={LuLogOut} busy={busy} onClick={() => start(signOut)} />
    </Interactive>
  );
}
