"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { announceSignedInAgain, onSignInExpired } from "../api";
import { useStudio } from "../shell/studio-context";
import { CredentialsForm } from "./sign-in-form";

/** Renews an expired sign-in over the current screen, which keeps whatever was typed there. */
export function SignInAgain(): ReactNode {
  const { user } = useStudio().session;
  const [open, setOpen] = useState(false);
  useEffect(() => onSignInExpired(() => setOpen(true)), []);

  const close = () => setOpen(false);
  function resume() {
    close();
    announceSignedInAgain();
  }
  return (
    open && (
      <Dialog
        title="Sign in again"
        description="Your sign-in has expired. This page stays as it is, with everything you typed."
        onClose={close}
      >
        <CredentialsForm email={user.email} onSignedIn={resume} />
      </Dialog>
    )
  );
}
