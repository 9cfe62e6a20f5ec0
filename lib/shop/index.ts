export { MAX_LINES, MAX_QUANTITY } from "./catalog/cart";
export { quoteCart } from "./catalog/quote";
export { buyerStates, orderForBuyer } from "./checkout/buyer-order";
export { abandonCheckout } from "./checkout/close-checkout";
export { startIntent, startSession, type Buyer } from "./checkout/start-checkout";
export { listEvents, retryEvent } from "./events/event-log";
export { receiveEvent } from "./events/receive-event";
export type { LogPage } from "./log-page";
export { amountFault, formatMoney, toMinor } from "./money";
export { orderActivity } from "./orders/activity";
export { exportOrders } from "./orders/export-orders";
export { refundOrder } from "./orders/refund-order";
export { restockOrder } from "./orders/restock";
export { revenueByDay } from "./orders/revenue";
export { shop } from "./plugin";
export { followReadLink, sendReadLinks } from "./readers/links";
export { contentTypes as shopTypes, ORDER, PRODUCT } from "./schemas";
export { describeSetup, problemsOf, shopInfo, type Visit } from "./setup";
export { findShop, hostShop, newShop, WEBHOOK_PATH, type ShopSettings } from "./state";
export { adjustStock, readLedger, readStock } from "./stock/manage";
export { connectToStripe } from "./stripe/client";
export { webhookEvents } from "./stripe/read-event";
export { TEST_PAGE_PATH } from "./test-payments/objects";
export {
  findTestPayment,
  submitTestPayment,
  testCards,
  type TestForm,
  type TestPayment,
} from "./test-payments/pay";
