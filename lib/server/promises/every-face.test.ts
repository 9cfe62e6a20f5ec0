import { expect, test } from "vitest";
import { GET as feed } from "@/app/(site)/feed.xml/route";
import { createApiToken } from "@/lib/cms";
import { grantToRole } from "@/lib/members";
import { provideRuntime } from "@/lib/runtime/handover";
import { collection, writeProject } from "@/lib/testing";
import { callerWith, ORIGIN } from "@/lib/testing/caller";
import { ask, askV4 } from "@/lib/testing/graphql";
import { connectAssistant } from "@/lib/testing/mcp";
import { addMember, bearer } from "@/lib/testing/members";
import { serveRealtime } from "@/lib/testing/realtime";
import { startReceiver } from "@/lib/testing/receiver";
import { createTestShop, itemsOf, payOnTestPage } from "@/lib/testing/shop";

// Each of these words is stored in one place. Everyone may see OPEN, which shows that a face has answered.
const WORDS = ["OPEN", "DRAFTED", "BINNED", "PRIVATE", "PAIDFOR"];
const MAY_SEE = {
  visitor: ["OPEN"],
  member: ["OPEN"],
  buyer: ["OPEN", "PAIDFOR"],
  custom: ["OPEN"],
  "read-only": ["OPEN", "DRAFTED"],
  "full-access": ["OPEN", "DRAFTED", "PAIDFOR"],
  author: ["OPEN"],
  editor: ["OPEN", "DRAFTED", "PAIDFOR"],
  admin: ["OPEN", "DRAFTED", "PAIDFOR"],
};

const DRAFT = { status: "draft" };
const STATUSES = ["published", "draft"];
const READING = ["api::note.note.find", "api::note.note.findOne", "api::article.article.find"];

const wordsIn = (answers) => WORDS.filter((word) => JSON.stringify(answers).includes(word));
const inEitherState = (read) => Promise.all(["live", "preview"].map(read));
const inBoth = (read) => Promise.all(STATUSES.map(read));

/** A note that links to a paid article, a draft, a binned article and a note with a private field. */
async function arrange() {
  const attributes = {
    title: { type: "string" },
    memo: { type: "string", private: true },
    articles: { type: "relation", relation: "oneToMany", target: "api::article.article" },
    related: { type: "relation", relation: "oneToOne", target: "api::note.note" },
  };
  const project = await writeProject(collection("note", attributes, { options: { draftAndPublish: true } }), {
    "config/plugins.js": `module.exports = { io: { config: {
      contentTypes: ["api::article.article", { uid: "api::note.note", populate: "*" }] } } };`,
  });
  const site = await createTestShop({ project, settings: { ALLOWED_PRIVATE_HOSTS: "127.0.0.1" } });
  const { http, ctx } = site;
  for (const role of ["public", "authenticated"]) await grantToRole(ctx, role, READING);

  const paid = await http.create("/api/articles", {
    name: "OPEN lantern",
    content: "PAIDFOR lantern",
    price: 5,
  });
  const draft = await http.create("/api/articles", { name: "DRAFTED lantern" }, DRAFT);
  const binned = await http.create("/api/articles", { name: "BINNED lantern" });
  const related = await http.create("/api/notes", { title: "Other lantern", memo: "PRIVATE" });
  const note = await http.create("/api/notes", { memo: "PRIVATE", related, articles: [paid, draft, binned] });
  const binnedNumber = (await http.put(`/api/articles/${binned}/soft-delete`)).data.id;

  const checkout = await site.anonymous.send("POST", "/api/checkout/create-session", {
    body: { items: itemsOf({ [paid]: 1 }) },
  });
  await payOnTestPage(site.browser(), checkout.body.sessionId);
  await site.mails();
  const token = async (type, allow?) =>
    bearer(site, await createApiToken(ctx, { name: `As ${type}`, type, allow }));
  const callers = {
    visitor: site.anonymous,
    member: (await addMember(site, "member")).http,
    buyer: callerWith(site.api, { Cookie: checkout.headers.get("set-cookie").split(";")[0] }),
    custom: await token("custom", READING),
    "read-only": await token("read-only"),
    "full-access": http,
    author: await site.signIn("author"),
    editor: await site.signIn("editor"),
    admin: await site.signIn("admin"),
  };
  return { site, callers, ids: { paid, draft, binned, binnedNumber, note } };
}

test("every face shows each caller a draft, a binned article, a private field and paid text only by right", async () => {
  const { site, callers, ids } = await arrange();
  const { listen, settle } = await serveRealtime(site);
  const receiver = await startReceiver();
  const readsAs = { visitor: "public", "read-only": "read-only" };
  for (const [name, reader] of Object.entries(readsAs)) {
    const body = { name, url: `${receiver.url}/${name}`, events: ["entry.update"], readsAs: reader };
    expect((await callers.admin.send("POST", "/api/_staff/webhooks", { body })).status).toBe(201);
  }
  const heard = {};
  for (const [name, { credentials }] of Object.entries(callers))
    heard[name] = (await listen({ extraHeaders: credentials })).heard;
  await site.http.put(`/api/articles/${ids.paid}`, {});
  await site.http.put(`/api/articles/${ids.draft}`, {}, DRAFT);
  for (const query of [{}, DRAFT]) await site.http.put(`/api/notes/${ids.note}`, {}, query);
  await Promise.all([settle(), site.ctx.outbox.deliverDue()]);

  const assistants = {};
  for (const type of ["custom", "read-only", "full-access"])
    assistants[type] = await connectAssistant(site, { type, allow: type === "custom" ? READING : undefined });

  // Each asks for `articles` directly, or through the relations of `notes`; undefined is a caller it does not have.
  const faces = {
    rest: (who, route) =>
      inBoth(async (status) => [
        await callers[who].get(`/api/${route}`, { status, populate: "*" }),
        await callers[who].get(`/api/articles/${ids.binned}`, { status }),
      ]),
    search: (who, route) =>
      inBoth(async (status) => {
        const found = (query) => callers[who].get(`/api/${route}`, { status, ...query });
        // Whether a guess matches gives a word away as surely as showing it does.
        const guess = (word) => ({
          $or: ["name", "content"].map((field) => ({ [field]: { $contains: word } })),
        });
        const probes = WORDS.map(async (word) => {
          const { data } = await found(
            route === "notes" ? { filters: { articles: guess(word) } } : { _q: word },
          );
          return data?.length > 0 && word;
        });
        const byPrivate = await callers[who].get("/api/notes", { status, _q: "PRIVATE" });
        const highlighted = await found({ _q: "lantern", withHighlights: true, fields: ["id"] });
        return [await Promise.all(probes), byPrivate.data?.length > 0 && "PRIVATE", highlighted];
      }),
    graphql: (who, route) =>
      inBoth(async (status) => {
        const root = `${route}(status: ${status.toUpperCase()})`;
        const fields =
          route === "notes" ? ["articles { name content }", "memo", "related { memo }"] : ["name content"];
        return Promise.all(fields.map((field) => ask(callers[who], `{ ${root} { ${field} } }`)));
      }),
    v3: (who, route) =>
      inEitherState(async (_publicationState) => [
        await callers[who].get(`/v3/${route}`, { _publicationState }),
        await callers[who].get(`/v3/articles/${ids.binnedNumber}`, { _publicationState }),
        ...(await Promise.all(
          WORDS.map(async (word) => {
            const [path, inNote] = route === "notes" ? ["articles.", [{ memo_contains: word }]] : ["", []];
            const guesses = [
              { [`${path}name_contains`]: word },
              { [`${path}content_contains`]: word },
              ...inNote,
            ];
            const counts = guesses.map((guess) =>
              callers[who].get(`/v3/${route}/count`, { _publicationState, ...guess }),
            );
            return (await Promise.all(counts)).some(({ body }) => body > 0) && word;
          }),
        )),
      ]),
    v4: (who, route) =>
      inEitherState(async (publicationState) => [
        await callers[who].get(`/v4/api/${route}`, { publicationState, populate: "*" }),
        await callers[who].get(`/v4/api/articles/${ids.binnedNumber}`, { publicationState }),
      ]),
    "v4 graphql": (who, route) =>
      inEitherState((state) => {
        const of = (fields) => `{ data { attributes { ${fields} } } }`;
        const fields = route === "notes" ? [`articles ${of("name content")}`, "memo"] : ["name content"];
        const queries = fields.map(
          (field) => `${route}(publicationState: ${state.toUpperCase()}) ${of(field)}`,
        );
        queries.push(`article(id: ${ids.binnedNumber}) ${of("name")}`);
        return Promise.all(queries.map((query) => askV4(callers[who], `{ ${query} }`)));
      }),
    mcp: (who, uid) =>
      assistants[who] &&
      inBoth((status) => assistants[who].call("find_entries", { uid, status, populate: "*" })),
    realtime: (who, route) => heard[who].filter(([event]) => event === `${route.slice(0, -1)}:update`),
    webhooks: (who, route) =>
      readsAs[who] &&
      receiver.requests.filter(
        ({ path, text }) => path === `/${who}` && `${JSON.parse(text).model}s` === route,
      ),
  };

  const [seen, allowed] = [{}, {}];
  for (const [face, read] of Object.entries(faces)) {
    for (const who of Object.keys(callers)) {
      for (const route of ["articles", "notes"]) {
        const answers = await read(who, route);
        const cell = `${face}, as ${who}, ${route === "notes" ? "through a relation" : "directly"}`;
        if (answers) [seen[cell], allowed[cell]] = [wordsIn(answers), MAY_SEE[who]];
      }
    }
  }
  expect(seen).toEqual(allowed);

  // The feed takes no request, so it is the same for every caller.
  const ignore = () => undefined;
  provideRuntime({
    ...site.api,
    publicUrl: ORIGIN,
    locale: "en",
    headless: false,
    allowCaching: ignore,
    keepPrivate: ignore,
  });
  expect(wordsIn(await (await feed()).text())).toEqual(MAY_SEE.visitor);
});
