import { notFound, type Context } from "@/lib/cms";
import { asSystem } from "../acting";
import { emailFormat } from "../catalog/cart";
import { requireOpenShop, type Visit } from "../setup";
import { shopOf } from "../state";
import { announce, findObject, type TestIntent, type TestSession } from "./objects";

/** Stripe's own test numbers. */
export const testCards = new Map<string, { label: string; refusal?: string }>([
  ["4242 4242 4242 4242", { label: "Succeeds" }],
  ["4000 0000 0000 0002", { label: "Refused", refusal: "Your card was declined." }],
  ["4000 0000 0000 9995", { label: "No funds", refusal: "Your card has insufficient funds." }],
  ["4000 0000 0000 0069", { label: "Out of date", refusal: "Your card has expired." }],
]);

/** An intent by itself is paid on the same page as a Session. */
export interface TestPayment {
  state: "open" | "waiting" | "paid" | "closed";
  intent: TestIntent;
  session: TestSession | undefined;
}

/** The payment page's form. `action` is `card`, `bank`, `bank-pays` or `bank-refuses`. */
export type TestForm = Partial<Record<string, string>>;

function stateOf(now: Date, intent: TestIntent, session: TestSession | undefined): TestPayment["state"] {
  if (intent.status === "succeeded") return "paid";
  if (intent.status === "processing") return "waiting";
  const hasEnded = session && (session.status !== "open" || session.expires_at * 1000 <= now.getTime());
  return hasEnded || intent.status === "canceled" ? "closed" : "open";
}

export async function findTestPayment(ctx: Context, id: string, visit: Visit): Promise<TestPayment> {
  if (shopOf(ctx).mode !== "test") throw notFound();
  requireOpenShop(ctx, visit);
  const session = id.startsWith("cs_") ? await findObject<TestSession>(ctx, "id", id) : undefined;
  const intent = await findObject<TestIntent>(ctx, "id", session?.payment_intent ?? id);
  if (intent?.object !== "payment_intent") throw notFound();
  return { state: stateOf(ctx.now(), intent, session), intent, session };
}

function detailsFault({ countries }: TestSession, form: TestForm): string | undefined {
  if (!emailFormat.safeParse(form.email).success) return "Enter an email address for the receipt.";
  const hasAddress = form.name && form.line1 && form.city && countries.includes(form.country ?? "");
  return countries.length > 0 && !hasAddress ? "Enter a name and a whole address." : undefined;
}

function completed(session: TestSession, form: TestForm): TestSession {
  const { email = "", name = "", line1, city, postal_code, country } = form;
  const amount_shipping = (session.rates[Number(form.rate)] ?? session.rates[0])?.amount ?? 0;
  const shipping_details = { name, address: { line1, city, postal_code, country } };
  return {
    ...session,
    status: "complete",
    amount_total: session.amount_subtotal + amount_shipping,
    total_details: { amount_shipping },
    customer_details: { email, name },
    ...(session.countries.length > 0 && { collected_information: { shipping_details } }),
  };
}

async function decline(tx: Context, intent: TestIntent, message: string): Promise<string> {
  const failed = { ...intent, status: "requires_payment_method", last_payment_error: { message } };
  await announce(tx, "payment_intent.payment_failed", failed);
  return message;
}

async function pay(
  tx: Context,
  { intent, session }: TestPayment,
  form: TestForm,
): Promise<string | undefined> {
  const fault = session && detailsFault(session, form);
  if (fault) return fault;
  const byBank = form.action === "bank";
  const card = testCards.get((form.card ?? "").replaceAll(/\D/g, "").replaceAll(/\d{4}\B/g, "$& "));
  if (!byBank && !card) return "That is not a test card. Use one of the numbers below.";
  if (!byBank && card?.refusal) return decline(tx, intent, card.refusal);

  const done = session && completed(session, form);
  const status = byBank ? "processing" : "succeeded";
  const amount = done?.amount_total ?? intent.amount;
  if (done)
    await announce(tx, "checkout.session.completed", { ...done, payment_status: byBank ? "unpaid" : "paid" });
  await announce(tx, `payment_intent.${status}`, { ...intent, status, amount, last_payment_error: null });
  return undefined;
}

async function answerAsBank(tx: Context, { intent, session }: TestPayment, pays: boolean): Promise<void> {
  if (pays) await announce(tx, "payment_intent.succeeded", { ...intent, status: "succeeded" });
  else await decline(tx, intent, "The bank refused the transfer.");
  const type = `checkout.session.async_payment_${pays ? "succeeded" : "failed"}`;
  if (session) await announce(tx, type, { ...session, payment_status: pays ? "paid" : "unpaid" });
}

/** Does what the page's form asks, and answers why not if it cannot. Sending it twice pays once. */
export function submitTestPayment(
  ctx: Context,
  id: string,
  form: TestForm,
  visit: Visit,
): Promise<string | undefined> {
  return asSystem(ctx, "test-payments").transaction(async (tx) => {
    const payment = await findTestPayment(tx, id, visit);
    const isBanks = form.action?.startsWith("bank-");
    if (payment.state === "open" && !isBanks) return pay(tx, payment, form);
    if (payment.state === "waiting" && isBanks) await answerAsBank(tx, payment, form.action === "bank-pays");
    return undefined;
  });
}
