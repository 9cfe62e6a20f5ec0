import type { ReactNode } from "react";
import { SecretDialog } from "../secret-dialog";

export function SigningSecretDialog(props: {
  title: string;
  secret: string;
  onClose: () => void;
}): ReactNode {
  return (
    <SecretDialog
      label="Signing secret"
      description="With this and any Standard Webhooks library, the receiver can tell that a request came from here."
      {...props}
    />
  );
}
