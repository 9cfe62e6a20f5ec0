"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { createClient } from "@/lib/client";
import { useSubmit } from "../use-submit";
import { explainAttempt } from "./sign-in-form";

/** For whoever came by a link: the first admin, or someone who was `invited` at that address. */
export function NewAccountForm({ token, invited }: { token: string; invited?: string }): ReactNode {
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    const account = { name: valueOf("name"), email: valueOf("email"), password: valueOf("password") };
    await createClient().staff[invited ? "join" : "setUp"]({ token, ...account });
    window.location.replace("/admin");
  }, explainAttempt);

  return (
    <form method="post" onSubmit={onSubmit} className="mt-5 space-y-4">
      {failure && <Notice tone="danger" title={failure} />}
      <TextField label="Name" name="name" autoComplete="name" required error={errors.name} />
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        defaultValue={invited}
        readOnly={invited !== undefined}
        error={errors.email}
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="new-password"
        required
        hint="A few unrelated words make a strong one."
        error={errors.password}
      />
      <Button type="submit" variant="primary" busy={busy} className="w-full">
        Create account
      </Button>
    </form>
  );
}
