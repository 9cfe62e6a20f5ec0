import { countAttempt, type Actor, type Context, type RateLimit } from "@/lib/cms";
import { priceCart, type Cart } from "../catalog/cart";
import { requireOpenShop, type Visit } from "../setup";

const FROM_ADDRESS: RateLimit = { name: "checkouts from one address", attempts: 120, seconds: 60 };
const FOR_ACCOUNT: RateLimit = { name: "checkouts for one account", attempts: 120, seconds: 60 };

/** Whoever is signed in, or else the email that a guest gives. A token is a front end, which serves many buyers. */
function accountOf({ kind, id }: Actor, { customerEmail }: Cart): string | undefined {
  return kind === "member" || kind === "staff" ? `${kind} ${id}` : customerEmail?.toLowerCase();
}

/** Lets a request in if the shop is open to it and it is within the limits, and answers its cart. */
export async function admit(caller: Context, input: unknown, visit: Visit): Promise<Cart> {
  requireOpenShop(caller, visit);
  await countAttempt(caller, FROM_ADDRESS, visit.address);
  const cart = await priceCart(caller, input);
  const account = accountOf(caller.actor, cart);
  if (account) await countAttempt(caller, FOR_ACCOUNT, account);
  return cart;
}
