import type { ComponentProps, ReactNode } from "react";
import { TextField } from "@/components/ui/field";

export function CodeField(props: Partial<ComponentProps<typeof TextField>>): ReactNode {
  return (
    <TextField
      label="Code"
      name="code"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      required
      hint="From your authenticator app, or a recovery code."
      {...props}
    />
  );
}
