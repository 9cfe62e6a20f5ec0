import type { ReactNode } from "react";
import { CART_EVENTS, CART_KEY } from "./cart-key";

const BADGE = "cart_count";

/** How many things the cart holds. `CartCounter` fills it in the browser, so that pages are the same for everyone. */
export function CartCount(): ReactNode {
  return (
    <span
      id={BADGE}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: "" }}
      className="-ml-0.5 min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 font-semibold text-on-accent tabular-nums empty:hidden"
    />
  );
}

/** Is sent as its source text, so it can use nothing but its arguments. */
function keepCount(badgeId: string, key: string, events: string[]): void {
  function count(): number {
    try {
      const { entries }: { entries: { quantity: number }[] } = JSON.parse(localStorage.getItem(key) ?? "");
      return entries.reduce((sum, { quantity }) => sum + Number(quantity), 0);
    } catch {
      return 0;
    }
  }
  const show = () => document.getElementById(badgeId)?.replaceChildren(count() > 0 ? String(count()) : "");
  for (const event of events) addEventListener(event, show);
  show();
}

/** A script of its own, because the badge is on every page, and most pages come without React. */
export function CartCounter({ nonce }: { nonce: string | undefined }): ReactNode {
  const code = `(${keepCount})(...${JSON.stringify([BADGE, CART_KEY, CART_EVENTS])})`;
  return (
    <script type="module" nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />
  );
}
