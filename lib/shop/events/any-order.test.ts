import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { createStripeShop, eventOf, type StripeEvent, type StripeShop } from "@/lib/testing/stripe";
import { reconcileOrders } from "../checkout/reconcile";
import { sum } from "../money";

const PRICE = 1250;
const STOCK = 10;

/** What really happens to one checkout at Stripe. */
const story = fc.record({
  quantity: fc.integer({ min: 1, max: 3 }),
  declinedFirst: fc.boolean(),
  ending: fc.constantFrom("card", "card", "bank", "bounced", "expired"),
  /** Each in quarters of the total, as far as anything is left. */
  refunds: fc.array(fc.constantFrom(1, 2, 4), { maxLength: 2 }),
  /** A refund leaves no order pending, so one of its two events must arrive. */
  sureRefundEvent: fc.constantFrom("refund.created", "charge.refunded"),
  disputed: fc.boolean(),
});

type Story = typeof story extends fc.Arbitrary<infer Value> ? Value : never;

interface Played {
  events: (StripeEvent & { isSure?: boolean })[];
  order: {
    status: string;
    total: number;
    amountRefunded: number;
    disputeStatus: string | null;
    flags: string[];
  };
}

function play({ stripe }: StripeShop, id: string, { quantity, ending, ...rest }: Story): Played {
  const total = PRICE * quantity;
  const payment_intent = id.replace("cs", "pi");
  const events: Played["events"] = [];
  const tell = (type: string, object: object, isSure = false): void =>
    void events.push({ ...eventOf(type, object), isSure });
  const intent = { id: payment_intent, metadata: stripe.change(id).metadata };

  if (rest.declinedFirst) tell("payment_intent.payment_failed", intent);
  if (ending === "expired") tell("checkout.session.expired", stripe.change(id, { status: "expired" }));
  else
    tell(
      "checkout.session.completed",
      stripe.complete(id, ending === "card" ? {} : { payment_status: "unpaid" }),
    );
  if (ending === "bank") tell("checkout.session.async_payment_succeeded", stripe.complete(id));
  if (ending === "bounced") {
    tell("checkout.session.async_payment_failed", stripe.change(id));
    stripe.change(id, {
      payment_intent: { ...intent, status: "requires_payment_method", last_payment_error: {} },
    });
  }
  const unpaid = {
    status: "canceled",
    total: total / 100,
    amountRefunded: 0,
    disputeStatus: null,
    flags: [],
  };
  if (ending === "expired" || ending === "bounced") return { events, order: unpaid };

  tell("payment_intent.succeeded", intent);
  let refunded = 0;
  for (const quarters of rest.refunds) {
    const amount = Math.min(Math.ceil((total * quarters) / 4), total - refunded);
    if (amount === 0) break;
    refunded += amount;
    const refund = { id: `re_${id}_${refunded}`, amount, payment_intent, status: "succeeded" };
    tell("refund.created", refund, rest.sureRefundEvent === "refund.created");
    tell(
      "charge.refunded",
      { payment_intent, amount_refunded: refunded },
      rest.sureRefundEvent === "charge.refunded",
    );
  }
  if (rest.disputed) {
    tell("charge.dispute.created", { payment_intent, status: "needs_response" });
    tell("charge.dispute.closed", { payment_intent, status: "won" }, true);
  }
  const paid = {
    ...unpaid,
    status: refunded === total ? "refunded" : "paid",
    amountRefunded: refunded / 100,
  };
  return { events, order: rest.disputed ? { ...paid, disputeStatus: "won", flags: ["dispute"] } : paid };
}

test("however events are shuffled, repeated and dropped, money and stock add up", async () => {
  const site = await createStripeShop();
  const { shopStaff } = site.staff;
  const totals = { sales: 0, kept: 0 };

  async function check(stories: Story[], random: fc.GeneratorValue): Promise<void> {
    const product = await site.addProduct({ price: PRICE / 100, inventory: STOCK });
    const ids: string[] = [];
    for (const { quantity } of stories) ids.push(await site.browser().checkOut({ [product]: quantity }));
    const played = stories.map((one, index) => play(site, ids[index] ?? "", one));

    const copies = played
      .flatMap(({ events }) => events)
      .flatMap(({ isSure, ...event }) =>
        Array(random(fc.integer, { min: Number(isSure), max: 2 })).fill(event),
      );
    const arrivals = copies.map((event) => ({ event, at: random(fc.nat) })).sort((a, b) => a.at - b.at);
    while (arrivals.length > 0) {
      const together = arrivals.splice(0, random(fc.integer, { min: 1, max: 3 }));
      for (const status of await Promise.all(together.map(({ event }) => site.deliver(event))))
        expect(status).toBe(200);
    }
    await reconcileOrders.run(site.ctx, new AbortController().signal);

    expect(await Promise.all(ids.map(site.orderOf))).toMatchObject(played.map(({ order }) => order));
    for (const order of await Promise.all(ids.map(site.orderOf))) {
      const { stripePaymentIntentId, completedAt, amountRefunded, disputeStatus } = order;
      if (!completedAt) continue;
      const { data } = await site.staff.collection("payments").find({ filters: { stripePaymentIntentId } });
      expect(data).toMatchObject([{ amountRefunded, disputeStatus }]);
    }
    const sold = stories.filter(({ ending }) => ending === "card" || ending === "bank");
    const left = STOCK - sum(sold.map(({ quantity }) => quantity));
    expect(await shopStaff.stock(product)).toEqual({ inventory: left, held: 0, available: left });
    const { data: ledger } = await shopStaff.ledger(product);
    expect(ledger).toHaveLength(1 + 2 * stories.length);
    expect([sum(ledger.map((row) => row.change)), sum(ledger.map((row) => row.heldChange))]).toEqual([
      left,
      0,
    ]);

    totals.sales += sold.length;
    totals.kept +=
      (STOCK - left) * PRICE - sum(played.map(({ order }) => Math.round(order.amountRefunded * 100)));
    expect((await shopStaff.revenue()).total).toBe(totals.kept / 100);
    expect(await site.staff.collection("payments").count({ filters: { status: "succeeded" } })).toBe(
      totals.sales,
    );
    expect(await site.mails()).toHaveLength(totals.sales);
  }

  const stories = fc.array(story, { minLength: 2, maxLength: 3 });
  // Each database gets stories of its own.
  const seed = inject("postgresUrl") ? 5 : 4;
  // The site is shared between runs, so a failing case cannot be shrunk.
  await fc.assert(fc.asyncProperty(stories, fc.gen(), check), { seed, numRuns: 8, endOnFailure: true });
});
