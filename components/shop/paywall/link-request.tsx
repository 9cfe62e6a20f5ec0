"use client";

import { useState, useTransition, type ReactNode, type SubmitEvent } from "react";
import { ActionButton } from "../action-button";
import { callShop } from "./call-shop";

/** For a buyer who has lost the mail with their link. */
export function LinkRequest(): ReactNode {
  const [busy, startSending] = useTransition();
  const [outcome, setOutcome] = useState("");

  function send(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const email = String(new FormData(event.currentTarget).get("email"));
    startSending(async () => {
      const failure = await callShop((shop) => shop.sendLinks(email));
      setOutcome(failure ?? `If ${email} has bought an article, its link is on the way.`);
    });
  }

  return (
    <details className="mt-4 text-sm">
      <summary className="mx-auto w-fit cursor-pointer list-none py-2 text-muted underline underline-offset-4 hover:text-ink">
        Already bought it?
      </summary>
      <form onSubmit={send} className="mt-2 flex flex-wrap gap-2 *:grow">
        <input
          type="email"
          name="email"
          required
          autoComplete="email"
          aria-label="The address that you paid with"
          placeholder="The address that you paid with"
          className="h-12 min-w-0 basis-64 rounded-full border border-line-strong bg-surface px-5 text-base placeholder:text-muted"
        />
        <ActionButton type="submit" busy={busy}>
          Mail my link
        </ActionButton>
      </form>
      <p role="status" className="mt-3 min-h-5">
        {outcome}
      </p>
    </details>
  );
}
