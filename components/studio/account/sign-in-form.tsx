"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { ApiError, createClient } from "@/lib/client";
import { fieldErrorsOf, reasonFor } from "../api";
import { useSubmit } from "../use-submit";
import { CodeField } from "./code-field";
import { RequiredTwoFactor } from "./required-two-factor";
import { signOut } from "./sign-out-button";

/** Before anyone is signed in, a 401 or 403 is about the attempt, and the server's own words say it best. */
export function explainAttempt(error: unknown): string {
  return error instanceof ApiError ? error.message : reasonFor(error);
}

interface CredentialsFormProps {
  /** Only this account can sign in. */
  email?: string;
  /** The address of an account that has given its password, and must now set up a second factor. */
  enrolling?: string | undefined;
  onSignedIn: () => void;
}

export function CredentialsForm({ email, onSignedIn, ...props }: CredentialsFormProps): ReactNode {
  const [enrolling, setEnrolling] = useState(props.enrolling);
  const [asksForCode, setAsksForCode] = useState(false);
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    const credentials = { email: valueOf("email"), password: valueOf("password"), code: valueOf("code") };
    try {
      const { user, needsTwoFactor } = await createClient().staff.signIn(credentials);
      if (needsTwoFactor) setEnrolling(user.email);
      else onSignedIn();
    } catch (error) {
      if (asksForCode || !fieldErrorsOf(error).code) throw error;
      setAsksForCode(true);
    }
  }, explainAttempt);

  if (enrolling)
    return (
      <>
        <RequiredTwoFactor email={enrolling} onDone={onSignedIn} />
        {!email && (
          <Button variant="quiet" className="mt-2 w-full" onClick={signOut}>
            Sign out
          </Button>
        )}
      </>
    );
  return (
    <form method="post" onSubmit={onSubmit} className="mt-5 space-y-4">
      {failure && <Notice tone="danger" title={failure} />}
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        defaultValue={email}
        readOnly={email !== undefined}
        error={errors.email}
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
        data-autofocus
        error={errors.password}
      />
      {asksForCode && <CodeField autoFocus error={errors.code} />}
      <Button type="submit" variant="primary" busy={busy} className="w-full">
        Sign in
      </Button>
    </form>
  );
}

/** Ends in a full page load, so that nothing which the router kept for another account is shown. */
export function SignInForm({
  returnTo,
  enrolling,
}: {
  returnTo: string;
  enrolling: string | undefined;
}): ReactNode {
  return <CredentialsForm enrolling={enrolling} onSignedIn={() => window.location.replace(returnTo)} />;
}
