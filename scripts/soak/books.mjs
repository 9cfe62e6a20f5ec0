import { setTimeout as sleep } from "node:timers/promises";

const SETTLING_SECONDS = 60;

async function everyPage({ asStaff }, path) {
  const rows = [];
  for (let page = 1; ; page++) {
    const { data } = await asStaff("GET", `${path}pagination[pageSize]=100&pagination[page]=${page}`);
    if (data.length === 0) return rows;
    rows.push(...data);
  }
}

function sum(rows, field, scale = 1) {
  return rows.reduce((total, row) => total + Math.round(row[field] * scale), 0);
}

/** A payment reaches its order through the outbox and the webhook. */
async function settle({ asStaff }) {
  for (let waited = 0; waited < SETTLING_SECONDS; waited++) {
    if ((await asStaff("GET", "/api/orders?filters[status]=pending")).data.length === 0) return;
    await sleep(1000);
  }
}

/** Compares what the server holds with what it told the buyers and editors, and answers the differences. */
export async function checkBooks(site, { articles, products, takings }) {
  await settle(site);
  const orders = await everyPage(site, "/api/orders?filters[status]=paid&");
  const payments = await everyPage(site, "/api/payments?filters[status]=succeeded&");
  const stored = new Map(
    (await everyPage(site, "/api/articles?")).map((one) => [one.documentId, one.content]),
  );
  const books = {
    "paid orders": [takings.orders, orders.length],
    "cents in orders": [takings.cents, sum(orders, "total", 100)],
    "cents in payments": [takings.cents, sum(payments, "amount", 100)],
    "articles as last saved": [
      articles.length,
      articles.filter((one) => stored.get(one.documentId) === one.content).length,
    ],
  };
  for (const { name, documentId, inventory, sold } of products) {
    const path = `/api/_staff/shop/products/${documentId}`;
    const { data: stock } = await site.asStaff("GET", `${path}/stock`);
    books[`${name}: on hand`] = [inventory - sold, stock.inventory];
    books[`${name}: by the ledger`] = [
      inventory - sold,
      sum(await everyPage(site, `${path}/ledger?`), "change"),
    ];
    books[`${name}: held`] = [0, stock.held];
  }
  const lines = Object.entries(books).map(([figure, [expected, found]]) => ({ figure, expected, found }));
  console.table(lines);
  return lines.filter(({ expected, found }) => expected !== found).map(({ figure }) => `Wrong: ${figure}.`);
}
