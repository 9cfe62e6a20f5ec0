import { useState, type ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import type { Enrolment } from "@/lib/client/studio/two-factor";
import { CodeField } from "../../account/code-field";
import { CurrentPasswordField } from "../../account/current-password-field";
import { api } from "../../api";
import { FormDialog } from "../../form-dialog";
import { QrCode } from "./qr-code";

interface EnrolDialogProps {
  email: string;
  onEnabled: (recoveryCodes: string[]) => void;
  onClose: () => void;
}

export function EnrolDialog({ email, onEnabled, onClose }: EnrolDialogProps): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  if (!enrolment)
    return (
      <FormDialog
        title="Turn on two-factor sign-in"
        description="First, confirm that it is you."
        submitLabel="Continue"
        onSubmit={async (valueOf) =>
          setEnrolment(await api.staff.twoFactor.begin(valueOf("currentPassword")))
        }
        onClose={onClose}
      >
        {(errors) => <CurrentPasswordField email={email} error={errors.currentPassword} data-autofocus />}
      </FormDialog>
    );
  return (
    <FormDialog
      key="scan"
      title="Add this account to your app"
      description="Scan the picture with an authenticator app, and enter the code that it shows."
      submitLabel="Turn on"
      onSubmit={async (valueOf) => onEnabled(await api.staff.twoFactor.enable(valueOf("code")))}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <QrCode text={enrolment.uri} label="QR code of the setup key" />
          {/* A phone cannot scan its own screen. */}
          <a href={enrolment.uri} className={`${buttonClass()} not-pointer-coarse:hidden`}>
            Open in an app on this device
          </a>
          <CopyField label="Setup key" value={enrolment.secret} hint="For an app that cannot scan." />
          <CodeField
            inputMode="numeric"
            hint="Turning on signs you out everywhere else."
            error={errors.code}
            data-autofocus
          />
        </>
      )}
    </FormDialog>
  );
}
