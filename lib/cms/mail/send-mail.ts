import { z } from "zod";
import { parseForm } from "../access/parse-form";
import type { Context } from "../context";
import { enqueue } from "../outbox/messages";
import { courierNamed } from "../outbox/outbox";

export const MAIL_COURIER = "mail";

const addresses = z.union(
  [z.string().min(1), z.array(z.string().min(1)).min(1)],
  "A mail needs an address, or a list of them.",
);

const mailFormat = z.strictObject({
  to: addresses,
  cc: addresses.optional(),
  bcc: addresses.optional(),
  /** By default, `MAIL_FROM`. */
  from: z.string().optional(),
  replyTo: z.string().optional(),
  subject: z.string("A mail needs a subject."),
  text: z.string().optional(),
  html: z.string().optional(),
});

export type Mail = z.output<typeof mailFormat>;

/** Queues a mail in the outbox. Inside a transaction, it is sent only if that commits. */
export async function sendMail(ctx: Context, mail: Mail): Promise<void> {
  await enqueue(ctx, { courier: MAIL_COURIER, payload: parseForm(mailFormat, mail) });
}

/** For a courier that writes its mail as it sends it, so that a secret in it is never stored. */
export function deliverMail(ctx: Context, mail: Mail, signal: AbortSignal): Promise<void> {
  return courierNamed(ctx, MAIL_COURIER)(ctx, mail, signal);
}
