import { z } from "zod";
import { isLoopback, SetupError } from "@/lib/cms";
import { amountFault, toMinor, type ShopSettings } from "@/lib/shop";
import { httpAddress, list, onOrOff, wholeNumber } from "./formats";

// Stripe's limit for one Session.
const MAX_RATES = 5;
const RATES = `up to ${MAX_RATES} names with prices, such as Standard=4.50,Express=12`;

/** `Intl` also takes aliases, such as UK for GB, which Stripe does not. */
function isCountry(code: string): boolean {
  if (!/^[A-Z]{2}$/.test(code) || new Intl.Locale("und", { region: code }).region !== code) return false;
  return new Intl.DisplayNames("en", { type: "region" }).of(code) !== code;
}

export const shopVariables = {
  SHOP_CURRENCY: z
    .string()
    .toLowerCase()
    .refine(
      (code) => Intl.supportedValuesOf("currency").includes(code.toUpperCase()),
      "a currency's code, such as usd",
    )
    .default("usd"),
  SHOP_SHIPPING_COUNTRIES: list
    .pipe(z.array(z.string().toUpperCase().refine(isCountry, "a list of countries' codes, such as US,CA,GB")))
    .default(["US"]),
  SHOP_SHIPPING_RATES: list
    .pipe(z.array(z.string().regex(/^[^=]{1,100}=\s*\d+(\.\d+)?$/, RATES)).max(MAX_RATES, RATES))
    .default([]),
  SHOP_MAX_OPEN_CHECKOUTS: wholeNumber(1, 999_999).default(10),
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^(?!pk_|whsec_)[!-~]+$/, "a secret or restricted key, which starts with sk_ or rk_")
    .optional(),
  // This one is sent to browsers, so a secret key pasted here would be given away.
  STRIPE_PUBLISHABLE_KEY: z.string().startsWith("pk_", "a publishable key, which starts with pk_").optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_API_URL: httpAddress.optional(),
  STRIPE_TIMEOUT_MS: wholeNumber(1, 999_999).default(10_000),
  STRIPE_CHECKOUT: z.enum(["hosted", "embedded"], "hosted or embedded").default("hosted"),
  STRIPE_PROMOTION_CODES: onOrOff.default(false),
  STRIPE_AUTOMATIC_TAX: onOrOff.default(false),
  TEST_PAYMENTS: z.enum(["on", "off"], "on or off").optional(),
};

type Given = z.output<z.ZodObject<typeof shopVariables>> & { HOST: string; PUBLIC_URL?: string | undefined };

function rateOf(text: string, currency: string): ShopSettings["shippingRates"][number] {
  const [name = "", price] = text.split("=").map((part) => part.trim());
  const fault = amountFault(Number(price), currency);
  if (fault)
    throw new SetupError(`The setting SHOP_SHIPPING_RATES must be mended: the price of ${name} ${fault}.`);
  return { name, amount: toMinor(Number(price), currency) };
}

export function shopSettingsOf(given: Given): ShopSettings {
  const { HOST, PUBLIC_URL, SHOP_CURRENCY: currency } = given;
  const isLocal = isLoopback(HOST) && (!PUBLIC_URL || isLoopback(new URL(PUBLIC_URL).hostname));
  return {
    currency,
    shippingCountries: given.SHOP_SHIPPING_COUNTRIES,
    shippingRates: given.SHOP_SHIPPING_RATES.map((rate) => rateOf(rate, currency)),
    openCheckouts: given.SHOP_MAX_OPEN_CHECKOUTS,
    secretKey: given.STRIPE_SECRET_KEY,
    publishableKey: given.STRIPE_PUBLISHABLE_KEY,
    webhookSecret: given.STRIPE_WEBHOOK_SECRET,
    apiUrl: given.STRIPE_API_URL,
    timeoutMs: given.STRIPE_TIMEOUT_MS,
    checkout: given.STRIPE_CHECKOUT,
    promotionCodes: given.STRIPE_PROMOTION_CODES,
    automaticTax: given.STRIPE_AUTOMATIC_TAX,
    testPayments: given.TEST_PAYMENTS ?? (isLocal ? "local" : "off"),
  };
}
