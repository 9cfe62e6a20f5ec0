import { URI } from "otpauth";
import { createClient } from "@/lib/client";
import { importPath } from "@/lib/transfer";
import { busySite, type Asking, type BusySite } from "../busy-site";
import { ORIGIN } from "../caller";
import { addMember, auth } from "../members";
import { writeProject } from "../project";
import { payOnTestPage } from "../shop";

export const ENCRYPTION_KEY = "the key of the format fixtures";
export const EDITOR = { email: "editor@example.com", password: "a long test password" };

type Step = (busy: BusySite) => Promise<string[]>;

function writer({ admin }: BusySite) {
  return async (method: string, path: string, body: object) => {
    const { error, data } = await admin.send(method, `/api${path}`, { body });
    if (error) throw new Error(`${method} ${path}: ${error.message}`);
    return data;
  };
}

const editorialWork: Step = async (busy) => {
  const { http, ctx } = busy.site;
  const write = writer(busy);
  const [picture] = (await http.get("/api/upload/files")).body;
  const named = (route: string): Promise<string> => http.create(`/api/${route}`, { name: "Harbour" });
  const links = { category: await named("categories"), author: await named("authors") };
  const data = { name: "Linked", cover: picture.id, tags: [await named("tags")], ...links };
  const article = await http.create("/api/articles", data);
  await write("PUT", `/articles/${article}`, { data: { slug: "moved" } });
  await importPath(ctx, await writeProject({ "_posts/2020-01-02-old.md": "---\ntitle: Old\n---\nWords." }));
  const site = { name: "Tides", timeZone: "Europe/Lisbon", navigation: [{ label: "Shop", url: "/shop" }] };
  await write("PUT", "/site-setting", { data: { ...site, logo: picture.id } });
  await write("POST", "/_staff/media/folders", { name: "Covers" });
  await write("PUT", "/_staff/layouts/api::note.note", { fields: [{ name: "big" }], columns: ["big"] });
  await write("POST", `/_staff/articles/${article}/preview-links`, { hours: 24 });
  const at = new Date(Date.now() + 24 * 60 * 60 * 1000);
  await write("POST", `/_staff/schedule/articles/${article}`, { action: "unpublish", at });
  await write("PUT", "/_staff/reviewed-types/articles", { required: true });
  await write("PUT", `/articles/${article}?status=draft`, { data: { content: "To be read." } });
  await write("POST", `/_staff/reviews/articles/${article}`, { move: "submit", comment: "Ready?" });
  return [
    "/api/articles?populate=*&status=draft",
    "/api/site-setting?populate=*",
    "/api/_staff/media/folders",
    "/api/_staff/schedule",
    `/api/_staff/reviews/articles/${article}`,
    `/api/_staff/articles/${article}/preview-links`,
  ];
};

const administration: Step = async (busy) => {
  const write = writer(busy);
  await write("POST", "/_staff/invitations", { email: "invited@example.com", role: "author" });
  await write("POST", "/_staff/tokens", { name: "Tags", type: "custom", allow: ["api::tag.tag.find"] });
  const rights: { key: string; level: string }[] = (await busy.admin.get("/api/_staff/roles/author")).data;
  const withheld = rights.find(({ level }) => level === "none")?.key ?? "";
  await write("PUT", "/_staff/roles/author", { rights: { [withheld]: "all" } });
  const hook = { name: "Builds", url: "https://builds.example/hook", events: ["entry.create"] };
  const { id } = await write("POST", "/_staff/webhooks", hook);
  await busy.site.http.create("/api/tags", { name: "Announced" });
  await addMember(busy.site, "forgetful");
  await auth(busy.site, "forgot-password", { email: "forgetful@example.com" });
  const lists = [
    "accounts",
    "invitations",
    "tokens",
    "roles/author",
    "webhooks",
    `webhooks/${id}/deliveries`,
  ];
  return [...lists.map((list) => `/api/_staff/${list}`), "/api/users-permissions/roles"];
};

const trade: Step = async ({ site, admin }) => {
  const { shopStaff } = createClient({ baseUrl: ORIGIN, headers: admin.credentials, fetch: site.api.fetch });
  const [picture] = (await site.http.get("/api/upload/files")).body;
  const product = await site.addProduct({ name: "Print", image: picture.id });
  const article = await site.http.create("/api/articles", { name: "Paid", content: "Worth it.", price: 3 });
  const buyer = site.browser();
  const session = await buyer.checkOut({ [product]: 1, [article]: 1 });
  await payOnTestPage(buyer, session);
  await site.mails();
  const { documentId } = await site.orderOf(session);
  await shopStaff.refund(documentId, { amount: 1 });
  await site.mails();
  await site.browser().checkOut({ [product]: 2 });
  const records = [
    `orders/${documentId}/activity`,
    `products/${product}/ledger`,
    `products/${product}/stock`,
  ];
  return [...records, "events"].map((record) => `/api/_staff/shop/${record}`);
};

/** Answers the address that an authenticator app is given. */
async function addEditorWithTwoFactors({ site }: BusySite): Promise<string> {
  const editor = await site.signIn("editor");
  const post = (step: string, body: object) =>
    editor.send("POST", `/api/_staff/account/two-factor/${step}`, { body });
  const { uri } = (await post("begin", { currentPassword: EDITOR.password })).data;
  await post("enable", { code: URI.parse(uri).generate() });
  return uri;
}

/** A site with a row in every table that lasts. A new kind of stored thing belongs here. */
export async function fillSite(): Promise<BusySite & { authenticator: string }> {
  const busy = await busySite({ ENCRYPTION_KEY });
  for (const step of [trade, editorialWork, administration])
    busy.requests.push(...(await step(busy)).map((path): Asking => [path, busy.admin.credentials]));
  return { ...busy, authenticator: await addEditorWithTwoFactors(busy) };
}
