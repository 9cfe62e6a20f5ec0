export { resendDelivery, testWebhook } from "./deliver";
export { listDeliveries, readDelivery } from "./log";
export {
  createWebhook,
  deleteWebhook,
  describeWebhook,
  listWebhooks,
  replaceSecret,
  updateWebhook,
} from "./manage";
export { webhooks } from "./plugin";
