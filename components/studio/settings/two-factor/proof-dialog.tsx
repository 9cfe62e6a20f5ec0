import type { ReactNode } from "react";
import type { BothFactors } from "@/lib/client/studio/two-factor";
import { CodeField } from "../../account/code-field";
import { CurrentPasswordField } from "../../account/current-password-field";
import { FormDialog } from "../../form-dialog";
import { useStudio } from "../../shell/studio-context";

interface ProofDialogProps {
  title: string;
  description: string;
  submitLabel: string;
  onProof: (proof: BothFactors) => Promise<void>;
  onClose: () => void;
}

/** Asks for both factors before a change to the second. */
export function ProofDialog({ onProof, ...dialog }: ProofDialogProps): ReactNode {
  const { user } = useStudio().session;
  return (
    <FormDialog
      {...dialog}
      onSubmit={(valueOf) => onProof({ currentPassword: valueOf("currentPassword"), code: valueOf("code") })}
    >
      {(errors) => (
        <>
          <CurrentPasswordField email={user.email} error={errors.currentPassword} data-autofocus />
          <CodeField error={errors.code} />
        </>
      )}
    </FormDialog>
  );
}
