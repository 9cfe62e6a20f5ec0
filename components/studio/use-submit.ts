import { useState, useTransition, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { fieldErrorsOf, reasonFor } from "./api";

interface Submission {
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  busy: boolean;
  /** Refusals to show beside the form's fields. */
  errors: Record<string, string>;
  /** A failure that belongs to none of them. */
  failure?: string;
}

/** Submits a form and sorts out a refusal. Unlike a form action, it never resets what was typed. */
export function useSubmit(
  submit: (valueOf: (field: string) => string) => Promise<void>,
  explain: (error: unknown) => string = reasonFor,
): Submission {
  const [busy, startSubmitting] = useTransition();
  const [refusal, setRefusal] = useState<Pick<Submission, "errors" | "failure">>({ errors: {} });

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    const data = new FormData(form);
    setRefusal({ errors: {} });
    startSubmitting(async () => {
      try {
        await submit((field) => String(data.get(field) ?? ""));
      } catch (error) {
        const errors = fieldErrorsOf(error);
        const besideField = Object.keys(errors).some((field) => data.has(field));
        flushSync(() => setRefusal({ errors, failure: besideField ? undefined : explain(error) }));
        form.querySelector<HTMLElement>("[aria-invalid]")?.focus();
      }
    });
  }

  return { onSubmit, busy, ...refusal };
}
