"use client";

import { useRouter } from "next/navigation";
import { useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { CurrentPasswordField } from "../account/current-password-field";
import { api } from "../api";
import { useStudio } from "../shell/studio-context";
import { useSubmit } from "../use-submit";

const FORM = "max-w-sm space-y-4";

export function NameForm(): ReactNode {
  const router = useRouter();
  const { user } = useStudio().session;
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    await api.staff.changeName(valueOf("name"));
    notify({ title: "Your name was changed." });
    router.refresh();
  });
  return (
    <form method="post" onSubmit={onSubmit} className={FORM}>
      <TextField
        label="Name"
        name="name"
        autoComplete="name"
        required
        defaultValue={user.name}
        hint="Colleagues see it in history and reviews."
        error={errors.name}
      />
      {failure && <Notice tone="danger" title={failure} />}
      <Button type="submit" busy={busy}>
        Save name
      </Button>
    </form>
  );
}

export function PasswordForm(): ReactNode {
  const router = useRouter();
  const { user } = useStudio().session;
  const form = useRef<HTMLFormElement>(null);
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    await api.staff.changePassword({
      currentPassword: valueOf("currentPassword"),
      password: valueOf("password"),
    });
    notify({ title: "Your password was changed." });
    form.current?.reset();
    router.refresh();
  });
  return (
    <form ref={form} method="post" onSubmit={onSubmit} className={FORM}>
      <CurrentPasswordField email={user.email} error={errors.currentPassword} />
      <TextField
        label="New password"
        name="password"
        type="password"
        autoComplete="new-password"
        required
        hint="A few unrelated words make a strong one."
        error={errors.password}
      />
      {failure && <Notice tone="danger" title={failure} />}
      <Button type="submit" busy={busy}>
        Change password
      </Button>
    </form>
  );
}
