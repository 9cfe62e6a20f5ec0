import type { ReactNode } from "react";
import { TextField } from "@/components/ui/field";

export function CurrentPasswordField({
  email,
  ...field
}: {
  email: string;
  error: string | undefined;
}): ReactNode {
  return (
    <>
      {/* It tells a password manager which account's password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        label="Current password"
        name="currentPassword"
        type="password"
        autoComplete="current-password"
        required
        {...field}
      />
    </>
  );
}
