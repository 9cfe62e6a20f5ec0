"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LuShieldCheck } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { notify } from "@/components/ui/toaster";
import type { BothFactors, TwoFactorState } from "@/lib/client/studio/two-factor";
import { api } from "../../api";
import { useStudio } from "../../shell/studio-context";
import { SettingsSection } from "../settings-page";
import { EnrolDialog } from "./enrol-dialog";
import { ProofDialog } from "./proof-dialog";
import { RecoveryCodesDialog } from "./recovery-codes-dialog";

export function TwoFactorSettings({ state }: { state: TwoFactorState }): ReactNode {
  const router = useRouter();
  const { user } = useStudio().session;
  const [dialog, setDialog] = useState<"enrol" | "renew" | "disable" | string[]>();
  const close = () => setDialog(undefined);

  function showCodes(codes: string[]) {
    setDialog(codes);
    router.refresh();
  }

  async function disable(proof: BothFactors) {
    await api.staff.twoFactor.disable(proof);
    notify({ title: "Two-factor sign-in is off." });
    close();
    router.refresh();
  }

  return (
    <SettingsSection
      title="Two-factor sign-in"
      description="Signing in also takes a code from an app on your phone, so a stolen password is not enough."
    >
      {state.enabled ? (
        <>
          <p className="flex items-center gap-2 text-sm">
            <Badge tone="success">On</Badge> Recovery codes left: {state.recoveryCodes}
          </p>
          <div className="mt-4 flex flex-wrap gap-2">
            <Button onClick={() => setDialog("renew")}>New recovery codes</Button>
            <Button onClick={() => setDialog("disable")}>Turn off</Button>
          </div>
        </>
      ) : (
        <Button icon={LuShieldCheck} onClick={() => setDialog("enrol")}>
          Turn on
        </Button>
      )}
      {dialog === "enrol" && <EnrolDialog email={user.email} onEnabled={showCodes} onClose={close} />}
      {dialog === "renew" && (
        <ProofDialog
          title="Make new recovery codes?"
          description="Those that you have now will stop working."
          submitLabel="Make new codes"
          onProof={async (proof) => showCodes(await api.staff.twoFactor.renewRecoveryCodes(proof))}
          onClose={close}
        />
      )}
      {dialog === "disable" && (
        <ProofDialog
          title="Turn off two-factor sign-in?"
          description={
            state.required
              ? "This site requires it, so you will be asked to set up an app again at once."
              : "Your password alone will sign you in."
          }
          submitLabel="Turn off"
          onProof={disable}
          onClose={close}
        />
      )}
      {Array.isArray(dialog) && <RecoveryCodesDialog codes={dialog} onClose={close} />}
    </SettingsSection>
  );
}
