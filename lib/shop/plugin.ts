import { actions, READ, type Context, type Dictionary, type PendingSave, type Plugin } from "@/lib/cms";
import { isClerk } from "./acting";
import { checkPrice } from "./catalog/check-price";
import { reconcileOrders } from "./checkout/reconcile";
import { forgetIgnoredEvents } from "./events/event-log";
import { layoutsFor } from "./layouts";
import { guardRecordSave, isRecord, refuseBinningRecords } from "./orders/guard";
import { articlesBought } from "./readers/purchases";
import { ARTICLE, contentTypes, ORDER, PAYMENT, PRODUCT } from "./schemas";
import { newShop, PLUGIN_NAME, type ShopPlugin, type ShopSettings } from "./state";
import { editInventory } from "./stock/edit-inventory";
import { takeBackCounts } from "./stock/take-back-counts";
import { createShopTables } from "./tables";
import { deliverTestEvent } from "./test-payments/deliver-event";
import { EVENT_COURIER } from "./test-payments/objects";

const NOTHING = Object.fromEntries(actions.map((action) => [action, false as const]));
const UNDELETABLE = { create: false, bin: false, readBin: false, restore: false, purge: false } as const;
const RECORDS = {
  [ORDER]: UNDELETABLE,
  [PAYMENT]: { ...UNDELETABLE, update: false, publish: false },
} as const;
const PRIVATE = { [ORDER]: NOTHING, [PAYMENT]: NOTHING };

const grants: Plugin["grants"] = {
  admin: RECORDS,
  editor: RECORDS,
  "full-access": RECORDS,
  custom: RECORDS,
  // Such a token is made for a front end, which has no business with buyers' names and addresses.
  "read-only": PRIVATE,
  // Even a draft changes the stock, at once.
  author: { ...PRIVATE, [PRODUCT]: { ...NOTHING, ...READ } },
  public: { ...PRIVATE, [PRODUCT]: READ },
};

async function beforeSave(tx: Context, save: PendingSave): Promise<Dictionary> {
  if (isRecord(save.uid) && !isClerk(tx)) return guardRecordSave(tx, save);
  if (save.uid === PRODUCT || save.uid === ARTICLE) checkPrice(tx, save);
  return save.uid === PRODUCT ? editInventory(tx, save) : save.data;
}

/** Products, orders and payments, through Stripe. A server calls `hostShop` before it takes any. */
export function shop(settings: ShopSettings): ShopPlugin {
  return {
    name: PLUGIN_NAME,
    shop: newShop(settings),
    contentTypes,
    layouts: layoutsFor(settings.currency),
    grants,
    migrations: [{ name: "stock-checkouts-and-events", up: createShopTables }],
    jobs: [reconcileOrders, forgetIgnoredEvents],
    couriers: { [EVENT_COURIER]: deliverTestEvent },
    opensGates: articlesBought,
    beforeSave,
    takeBackFigures: takeBackCounts,
    afterWrite: refuseBinningRecords,
  };
}
