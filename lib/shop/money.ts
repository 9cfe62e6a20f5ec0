/** Whole minor units, as Stripe counts them. Decimals exist only in documents and answers. */
export type Minor = number;

// `Intl` follows what people write, and disagrees with Stripe about several currencies.
const ZERO_DECIMAL = "bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf".split(" ");
const THREE_DECIMAL = "bhd jod kwd omr tnd".split(" ");
/** These have no fractions any more, but Stripe still counts them in hundredths. */
const WHOLE_IN_HUNDREDTHS = ["isk", "ugx"];

const SMALLEST_CHARGE: Record<string, Minor> = { usd: 50, eur: 50, gbp: 30, jpy: 50 };
export const LARGEST_CHARGE: Minor = 99_999_999;

function exponentOf(currency: string): number {
  return ZERO_DECIMAL.includes(currency) ? 0 : THREE_DECIMAL.includes(currency) ? 3 : 2;
}

/** How many decimals a price may have. */
export function decimalsOf(currency: string): number {
  return WHOLE_IN_HUNDREDTHS.includes(currency) ? 0 : exponentOf(currency);
}

export function toMinor(amount: number, currency: string): Minor {
  return Math.round(amount * 10 ** exponentOf(currency));
}

export function toMajor(amount: Minor, currency: string): number {
  return amount / 10 ** exponentOf(currency);
}

/** Stripe has the last word on the currencies that are not listed. */
export function smallestCharge(currency: string): Minor {
  return SMALLEST_CHARGE[currency] ?? 1;
}

export function formatMoney(amount: Minor, currency: string): string {
  const digits = decimalsOf(currency);
  const style = { style: "currency", minimumFractionDigits: digits, maximumFractionDigits: digits } as const;
  return new Intl.NumberFormat("en", { ...style, currency }).format(toMajor(amount, currency));
}

/** Why a decimal cannot be charged exactly, if it cannot. It completes "The price …". */
export function amountFault(amount: number, currency: string): string | undefined {
  const decimals = decimalsOf(currency);
  if (amount < 0) return "must not be negative";
  if (toMinor(amount, currency) > LARGEST_CHARGE)
    return `must be at most ${formatMoney(LARGEST_CHARGE, currency)}`;
  if (Number(amount.toFixed(decimals)) === amount) return undefined;
  const code = currency.toUpperCase();
  return decimals === 0
    ? `must be a whole number in ${code}`
    : `may have at most ${decimals} decimals in ${code}`;
}

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}
