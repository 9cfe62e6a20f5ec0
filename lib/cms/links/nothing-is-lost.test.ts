import fc from "fast-check";
import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";

// Random histories are played against the API and against the plain model below. Posts and labels have
// drafts; topics have none.

const KINDS = ["post", "label", "topic"];
const STATUSES = ["draft", "published"];

const link = (relation, target, end) => ({
  type: "relation",
  relation,
  target: `api::${target}.${target}`,
  ...end,
});
const name = { type: "string" };
const withDrafts = { options: { draftAndPublish: true } };
const schemas = [
  collection(
    "post",
    {
      name,
      labels: link("manyToMany", "label", { inversedBy: "posts" }),
      topic: link("manyToOne", "topic", { inversedBy: "posts" }),
    },
    withDrafts,
  ),
  collection("label", { name, posts: link("manyToMany", "post", { mappedBy: "labels" }) }, withDrafts),
  collection("topic", { name, posts: link("oneToMany", "post", { mappedBy: "topic" }) }),
];

const step = fc.record({
  action: fc.constantFrom(
    "create",
    "rename",
    "connect",
    "connect",
    "connect",
    "disconnect",
    "set",
    "topic",
    "publish",
    "publish",
    "unpublish",
    "discard",
    "bin",
    "restore",
    "restore",
    "purge",
  ),
  kind: fc.constantFrom(...KINDS, "post", "label"),
  choices: fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }),
});

class World {
  documents = [];
  named = 0;

  constructor(readonly http) {}

  live = (kind) => this.documents.filter((document) => document.kind === kind && !document.binned);
  pathOf = (document) => `/api/${document.kind}s/${document.id}`;
  versions = () => this.documents.flatMap((document) => STATUSES.flatMap((status) => document[status] ?? []));

  async succeed(request) {
    expect((await request).error).toBeUndefined();
  }

  async create(kind) {
    const version = { name: `n${(this.named += 1)}x`, labels: [], topic: null };
    const id = await this.http.create(`/api/${kind}s`, { name: version.name }, { status: "draft" });
    this.documents.push({
      kind,
      id,
      binned: false,
      draft: version,
      published: kind === "topic" ? version : null,
    });
  }

  edit(document, data, change) {
    Object.assign(document.draft, change);
    return this.succeed(this.http.put(this.pathOf(document), data, { status: "draft" }));
  }

  relink(action, post, [first, second, third]) {
    const choose = (list, number) => list[number % list.length];
    const label = choose(this.live("label"), first);
    if (action === "topic" || !label) {
      const topic = [...this.live("topic"), null][first % (this.live("topic").length + 1)];
      return this.edit(
        post,
        { topic: topic?.id ?? null },
        { topic: topic ?? (post.draft.topic?.binned ? post.draft.topic : null) },
      );
    }
    const others = post.draft.labels.filter((other) => other !== label);
    if (action === "disconnect")
      return this.edit(post, { labels: { disconnect: [label.id] } }, { labels: others });
    const visible = others.filter((other) => !other.binned);
    if (action === "set") return this.edit(post, { labels: visible.map(({ id }) => id) }, { labels: others });

    const anchor = choose(visible, second);
    const [position, index] = choose(
      [
        [{ start: true }, 0],
        [{ end: true }, others.length],
        ...(anchor
          ? [
              [{ before: anchor.id }, others.indexOf(anchor)],
              [{ after: anchor.id }, others.indexOf(anchor) + 1],
            ]
          : []),
      ],
      third,
    );
    return this.edit(
      post,
      { labels: { connect: [{ documentId: label.id, position }] } },
      { labels: others.toSpliced(index, 0, label) },
    );
  }

  async takeOutOfBin(action, document) {
    document.binned = false;
    if (action === "restore")
      return this.succeed(this.http.put(`/api/${document.kind}s/bin/${document.id}/recover`));
    this.documents = this.documents.filter((other) => other !== document);
    for (const version of this.versions()) {
      version.labels = version.labels.filter((label) => label !== document);
      if (version.topic === document) version.topic = null;
    }
    return this.succeed(this.http.delete(`${this.pathOf(document)}/permanent-delete`));
  }

  async play({ action, kind, choices: [choice, ...choices] }) {
    if (action === "create") return this.create(kind);
    const isRelink = ["connect", "disconnect", "set", "topic"].includes(action);
    const fromBin = action === "restore" || action === "purge";
    const candidates = fromBin
      ? this.documents.filter(({ binned }) => binned)
      : this.live(isRelink ? "post" : kind);
    const document = candidates[choice % candidates.length];
    if (!document) return;
    if (isRelink) return this.relink(action, document, choices);
    if (fromBin) return this.takeOutOfBin(action, document);
    if (action === "bin") {
      document.binned = true;
      return this.succeed(this.http.delete(this.pathOf(document)));
    }
    if (action === "rename" || kind === "topic") {
      const renamed = { name: `n${(this.named += 1)}x` };
      return this.edit(document, renamed, renamed);
    }
    if (action === "discard" && !document.published) return;
    if (action === "discard") document.draft = { ...document.published };
    else document.published = action === "publish" ? { ...document.draft } : null;
    return this.succeed(
      this.http.put(`${this.pathOf(document)}/${action === "discard" ? "discard-draft" : action}`),
    );
  }

  async check(status) {
    const shown = (document) => Boolean(document && !document.binned && document[status]);
    const nameOf = (document) => document[status].name;
    const names = (entries) => entries.map((entry) => entry.name);
    const list = async (kind, query) => (await this.http.get(`/api/${kind}s`, { status, ...query })).data;
    const posts = this.live("post").filter(shown);

    const stored = await list("post", { populate: "*" });
    expect(stored.map((post) => [post.name, names(post.labels), post.topic?.name])).toEqual(
      posts.map(({ [status]: post }) => [
        post.name,
        post.labels.filter(shown).map(nameOf),
        shown(post.topic) ? nameOf(post.topic) : undefined,
      ]),
    );
    for (const kind of ["label", "topic"]) {
      const linking = (target) =>
        posts.filter(({ [status]: post }) => post.topic === target || post.labels.includes(target));
      const expected = this.live(kind).filter(shown);
      expect(
        (await list(kind, { populate: "posts" })).map((entry) => [entry.name, names(entry.posts).sort()]),
      ).toEqual(expected.map((target) => [nameOf(target), linking(target).map(nameOf).sort()]));
      expect(names(await list(kind, { filters: { posts: { id: { $notNull: true } } } }))).toEqual(
        expected.filter((target) => linking(target).length > 0).map(nameOf),
      );
    }
    expect(names(await list("post", { _q: "n", sort: "id" }))).toEqual(posts.map(nameOf));
  }
}

test("no history loses or reorders a link, or shows a draft or the bin", { timeout: 240_000 }, async () => {
  const { http } = await createTestSite({ project: await writeProject(...schemas), headless: true });

  const history = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 50 }), async (steps) => {
    for (const kind of KINDS) {
      for (const { documentId } of (await http.get(`/api/${kind}s`, { status: "draft" })).data)
        await http.delete(`/api/${kind}s/${documentId}`);
      await http.delete(`/api/${kind}s/bin/empty`);
    }
    const world = new World(http);
    for (const kind of [...KINDS, ...KINDS, "label", "label"]) await world.create(kind);
    for (const next of steps) {
      await world.play(next);
      for (const status of STATUSES) await world.check(status);
    }
  });
  await fc.assert(history, { seed: 20261221, numRuns: 15, endOnFailure: true });
});
