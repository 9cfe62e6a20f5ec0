const ARTICLES = 40;
const PRODUCTS = [
  { name: "Soak mug", cents: 1250, inventory: 100_000 },
  { name: "Soak print", cents: 1999, inventory: 100_000 },
  // It sells out, so that buyers meet over the last units.
  { name: "Soak first edition", cents: 705, inventory: 25 },
];
const BUYER = { email: "buyer@example.com", name: "Buyer", line1: "1 Street", city: "Town", country: "US" };
const PAGES = ["/", "/shop", "/feed.xml", "/search?q=harbour"];
const LISTS = ["/api/articles?populate=*", "/api/articles?_q=harbour", "/api/products", "/api/tags"];

function anyOf(items) {
  return items[Math.floor(Math.random() * items.length)];
}

/** Takes an article that no other action is at, so that what it should hold is known. */
async function withArticle({ articles }, work) {
  const article = anyOf(articles.filter(({ isBusy }) => !isBusy));
  article.isBusy = true;
  await work(article, `/api/articles/${article.documentId}`).finally(() => (article.isBusy = false));
}

async function checkOut({ send }, { products, takings }) {
  const [product, quantity] = [anyOf(products), anyOf([1, 2, 3])];
  const { status, sessionId, cookie } = await send("POST", "/api/checkout/create-session", {
    body: { items: [{ documentId: product.documentId, quantity }], customerEmail: BUYER.email },
    expected: [200, 409, 429],
  });
  if (status !== 200) return;
  if (Math.random() < 0.25) return send("POST", "/api/checkout/abandon", { body: {}, headers: { cookie } });
  const body = new URLSearchParams({ action: "card", card: "4242424242424242", ...BUYER });
  await send("POST", `/api/_test-payments/${sessionId}`, { body, expected: [303] });
  product.sold += quantity;
  takings.orders += 1;
  takings.cents += quantity * product.cents;
}

/** Each with its share of twenty. */
function actionsOn(site, state) {
  const { send, asStaff } = site;
  const edit = async (article, path) => {
    const content = `News from the harbour, ${crypto.randomUUID()}.`;
    await asStaff("PUT", path, { content });
    article.content = content;
  };
  const binAndRestore = async ({ documentId }, path) => {
    await asStaff("DELETE", path);
    await send("GET", path, { expected: [404] });
    await asStaff("PUT", `/api/articles/bin/${documentId}/recover`);
  };
  const readBack = async ({ content }, path) => {
    if ((await send("GET", path)).data.content !== content)
      throw new Error(`${path} is not as it was last saved.`);
  };
  return {
    list: [6, () => send("GET", anyOf(LISTS))],
    entry: [6, () => withArticle(state, readBack)],
    page: [2, () => send("GET", anyOf(PAGES))],
    articlePage: [2, () => withArticle(state, ({ slug }) => send("GET", `/articles/${slug}`))],
    edit: [2, () => withArticle(state, edit)],
    bin: [1, () => withArticle(state, binAndRestore)],
    checkout: [1, () => checkOut(site, state)],
  };
}

/** Makes what the load works on. It keeps its own count of what the server has acknowledged. */
export async function prepareLoad(site) {
  const state = { articles: [], products: [], takings: { orders: 0, cents: 0 } };
  for (let number = 1; number <= ARTICLES; number++) {
    const article = { name: `Soak ${number}`, content: "News from the harbour." };
    state.articles.push((await site.asStaff("POST", "/api/articles", article)).data);
  }
  for (const { cents, ...product } of PRODUCTS) {
    const { data } = await site.asStaff("POST", "/api/products", { ...product, price: cents / 100 });
    state.products.push({ ...product, documentId: data.documentId, cents, sold: 0 });
  }
  const actions = actionsOn(site, state);
  const deck = Object.entries(actions).flatMap(([name, [share]]) => Array(share).fill(name));
  const counts = {};
  function act() {
    const name = anyOf(deck);
    counts[name] = (counts[name] ?? 0) + 1;
    return actions[name][1]();
  }
  return { ...state, counts, act };
}
