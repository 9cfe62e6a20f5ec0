/** An amount in major units, such as `$12.50`. */
export function formatMoney(amount: number, currency: string): string {
  const usual = new Intl.NumberFormat("en", { style: "currency", currency });
  // Stripe charges fractions of some currencies, such as forints, that Intl would round away.
  if (Number.isInteger(amount) || usual.resolvedOptions().maximumFractionDigits) return usual.format(amount);
  return amount.toLocaleString("en", { style: "currency", currency, minimumFractionDigits: 2 });
}
