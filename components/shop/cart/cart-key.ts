/** Names the cart in `localStorage`, and the event that tells this page of a change to it. */
export const CART_KEY = "masthead.cart";

/** Another tab may change the cart too, also while the browser keeps this page frozen for its Back button. */
export const CART_EVENTS = [CART_KEY, "storage", "pageshow"];
