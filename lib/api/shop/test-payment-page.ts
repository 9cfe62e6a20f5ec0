import { html, raw } from "hono/html";
import { formatMoney, testCards, type TestForm, type TestPayment } from "@/lib/shop";
import { styles } from "./test-payment-styles";

type Markup = ReturnType<typeof html>;
type Session = NonNullable<TestPayment["session"]>;

const PREFILLED: TestForm = {
  name: "Test Buyer",
  line1: "1 Test Street",
  city: "Testville",
  postal_code: "12345",
  expiry: "12 / 34",
  cvc: "123",
};

// The page takes only test numbers, so a browser should not offer a real card.
function field(form: TestForm, name: string, label: string, type = "text"): Markup {
  return html`<div class="field">
    <label for="${name}">${label}</label>
    <input id="${name}" name="${name}" type="${type}" value="${form[name]}" autocomplete="off" />
  </div>`;
}

function summary({ intent, session }: TestPayment): Markup {
  const money = (amount: number): string => formatMoney(amount, intent.currency);
  const shipping = session?.total_details?.amount_shipping;
  return html`<section class="summary" aria-label="Your order">
    ${session && html`<a class="back" href="${session.cancel_url}"><span aria-hidden="true">←</span> Back</a>`}
    <p class="muted">${intent.description}</p>
    <p class="total">${money(intent.amount)}</p>
    <ul class="rows">
      ${session?.lines.map(
        ({ name, quantity, amount }) =>
          html`<li>
            <span>${name} <span class="muted">×&nbsp;${quantity}</span></span
            >${money(amount)}
          </li>`,
      )}
      ${shipping ? html`<li><span>Shipping</span>${money(shipping)}</li>` : ""}
    </ul>
  </section>`;
}

function shippingFields({ countries, rates, currency }: Session, form: TestForm): Markup {
  const regions = new Intl.DisplayNames("en", { type: "region" });
  const rate = ({ name, amount }: Session["rates"][number], index: number): Markup =>
    html`<label class="rate">
      <input type="radio" name="rate" value="${index}" ${index === Number(form.rate ?? 0) && "checked"} />
      <span>${name}</span>${formatMoney(amount, currency)}
    </label>`;
  return html`${field(form, "name", "Name")} ${field(form, "line1", "Address")}
    <div class="pair">${field(form, "city", "City")} ${field(form, "postal_code", "Postal code")}</div>
    <div class="field">
      <label for="country">Country</label>
      <select id="country" name="country">
        ${countries.map((code) => html`<option value="${code}" ${code === form.country && "selected"}>${regions.of(code)}</option>`)}
      </select>
    </div>
    ${
      rates.length > 0 &&
      html`<fieldset>
        <legend>Shipping</legend>
        ${rates.map(rate)}
      </fieldset>`
    }`;
}

function paymentForm({ intent, session }: TestPayment, given: TestForm, fault: string | undefined): Markup {
  const form = { ...PREFILLED, email: session?.customer_email ?? "buyer@example.com", ...given };
  const total = formatMoney(intent.amount, intent.currency) + (session?.rates.length ? " plus shipping" : "");
  return html`<form method="post">
      ${session && field(form, "email", "Email", "email")}
      ${session && session.countries.length > 0 && shippingFields(session, form)}
      ${field(form, "card", "Card number")}
      <div class="pair">${field(form, "expiry", "Expiry")} ${field(form, "cvc", "CVC")}</div>
      ${fault && html`<p class="fault" role="alert" tabindex="-1" autofocus>${fault}</p>`}
      <button name="action" value="card">Pay ${total}</button>
      <button name="action" value="bank" class="quiet">Use a bank transfer</button>
    </form>
    <h2>Test cards</h2>
    <ul class="rows cards">
      ${[...testCards].map(([number, { label }]) => html`<li><code>${number}</code><span class="muted">${label}</span></li>`)}
    </ul>`;
}

const outcomes: Record<Exclude<TestPayment["state"], "open">, Markup> = {
  waiting: html`<p>The transfer is waiting for the bank. Here, you are the bank.</p>
    <form method="post">
      <button name="action" value="bank-pays">The bank pays</button>
      <button name="action" value="bank-refuses" class="quiet">The bank refuses</button>
    </form>`,
  paid: html`<p>This has been paid.</p>`,
  closed: html`<p>This checkout has ended, and nothing was paid. Go back to start another.</p>`,
};

export function testPaymentPage(payment: TestPayment, form: TestForm, fault: string | undefined): Markup {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <link rel="icon" href="/icon.svg" />
        <title>Test payment</title>
        <style>
          ${raw(styles)}
        </style>
      </head>
      <body>
        <header><strong>This is a test.</strong> No money moves. Do not enter a real card.</header>
        <main>
          ${summary(payment)}
          <section class="pay">
            <h1>Test payment</h1>
            ${payment.state === "open" ? paymentForm(payment, form, fault) : outcomes[payment.state]}
          </section>
        </main>
      </body>
    </html>`;
}
