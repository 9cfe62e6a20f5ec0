"use client";

import { useState, type ReactNode } from "react";
import { LuShieldCheck } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EnrolDialog } from "../settings/two-factor/enrol-dialog";
import { RecoveryCodesDialog } from "../settings/two-factor/recovery-codes-dialog";

/** The last step of signing in, for an account that lacks the second factor that its site requires. */
export function RequiredTwoFactor({ email, onDone }: { email: string; onDone: () => void }): ReactNode {
  const [dialog, setDialog] = useState<"enrol" | string[]>();
  return (
    <div className="mt-5 space-y-4">
      <p className="text-sm/6 wrap-anywhere text-muted">
        This site asks its staff for a code from an authenticator app. Set one up for {email} to go on.
      </p>
      <Button
        variant="primary"
        icon={LuShieldCheck}
        autoFocus
        className="w-full"
        onClick={() => setDialog("enrol")}
      >
        Set up two-factor sign-in
      </Button>
      {dialog === "enrol" && (
        <EnrolDialog email={email} onEnabled={setDialog} onClose={() => setDialog(undefined)} />
      )}
      {Array.isArray(dialog) && <RecoveryCodesDialog codes={dialog} onClose={onDone} />}
    </div>
  );
}
