import { describe, expect, test } from "vitest";
import { collection, createTestSite, restaurantModel, writeProject } from "@/lib/testing";

const draft = { status: "draft" };
const names = (entries) => entries.map(({ name }) => name);

describe("drafts", () => {
  test("a document's state follows its edits, and its id never changes", async () => {
    const { http } = await createTestSite();
    const { id, documentId } = (await http.post("/api/articles", { name: "State" }, draft)).data;
    const path = `/api/articles/${documentId}`;
    const stateAfter = async (write) => {
      expect((await write).data.id).toBe(id);
      return (await http.get(path, { ...draft, withEditorial: true })).data.editorial.state;
    };

    expect(await stateAfter(http.put(`${path}/publish`))).toBe("published");
    expect(await stateAfter(http.put(path, { content: "New" }, draft))).toBe("modified");
    expect(
      names((await http.get("/api/articles", { ...draft, publicationFilter: "modified" })).data),
    ).toEqual(["State"]);
    expect(await stateAfter(http.put(path, { content: null }, draft))).toBe("published");
    expect(await stateAfter(http.put(`${path}/unpublish`))).toBe("draft");
    expect((await http.put(`${path}/discard-draft`)).status).toBe(400);
  });

  test("a discarded draft stays in the history, which holds no private field or password", async () => {
    const { http } = await createTestSite(restaurantModel);
    const secrets = {
      internalNote: "secret",
      doorCode: "secret",
      address: { street: "Quay", keySafe: "secret" },
    };
    const path = `/api/restaurants/${await http.create("/api/restaurants", { name: "Kept", ...secrets })}`;
    await http.put(path, { name: "Regretted" }, draft);

    expect((await http.put(`${path}/discard-draft`)).data.name).toBe("Kept");
    const history = (await http.get(`${path}/versions`)).data;
    expect(history.map(({ action, via, data }) => [action, via, data.name])).toEqual([
      ["discard", "rest", "Kept"],
      ["update", "rest", "Regretted"],
      ["create", "rest", "Kept"],
    ]);
    expect(JSON.stringify(history)).not.toMatch(/secret|scrypt/);
  });

  test("an edit from the mappedBy end waits for that document to be published", async () => {
    const { http } = await createTestSite(restaurantModel);
    const [first, second] = [
      await http.create("/api/reviews", { title: "1", stars: 1 }),
      await http.create("/api/reviews", { title: "2", stars: 2 }),
    ];
    const path = `/api/restaurants/${await http.create("/api/restaurants", { name: "Inverse", reviews: [first] })}`;
    const titles = async (query = {}) =>
      (await http.get(path, { ...query, populate: "reviews" })).data.reviews.map(({ title }) => title);

    await http.put(path, { reviews: [second] }, draft);
    expect([await titles(), await titles(draft)]).toEqual([["1"], ["2"]]);
    await http.put(`${path}/discard-draft`);
    expect(await titles(draft)).toEqual(["1"]);
    await http.put(path, { reviews: [second, first] }, draft);
    await http.put(`${path}/publish`);
    expect(await titles()).toEqual(["2", "1"]);
  });

  test("publishing a target does not publish someone else's draft link to it", async () => {
    const { http } = await createTestSite(restaurantModel);
    const headChef = await http.create("/api/chefs", { name: "Chef" });
    const path = `/api/restaurants/${await http.create("/api/restaurants", { name: "Quiet" })}`;
    await http.put(path, { headChef }, draft);
    await http.put(`/api/chefs/${headChef}`, { awards: 1 });

    expect((await http.get(path, { populate: "headChef" })).data.headChef).toBeNull();
  });
});

describe("a write", () => {
  test("with a stale If-Match is refused and changes nothing", async () => {
    const { http } = await createTestSite();
    const path = `/api/articles/${await http.create("/api/articles", { name: "Shared" })}`;
    const etag = (await http.get(path, { fields: ["name"] })).headers.get("etag");
    const save = (content) =>
      http.send("PUT", path, { body: { data: { content } }, headers: { "If-Match": `W/${etag}` } });
    expect(
      (await http.send("GET", path, { query: { fields: ["name"] }, headers: { "If-None-Match": etag } }))
        .status,
    ).toBe(304);
    expect((await http.send("GET", path, { headers: { "If-None-Match": etag } })).status).toBe(200);

    const answers = await Promise.all([save("one"), save("two")]);

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect((await http.get(path)).data.content).toBe(
      answers.find(({ status }) => status === 200).data.content,
    );
  });

  test("that is rolled back stores and announces nothing", async () => {
    const { ctx, events, http } = await createTestSite();
    events.length = 0;
    await ctx.transaction(async (tx) => {
      await tx.documents("api::tag.tag").create({ data: { name: "Kept" } });
      const undone = tx.transaction(async (inner) => {
        await inner.documents("api::tag.tag").create({ data: { name: "Undone" } });
        throw new Error("Changed my mind");
      });
      await expect(undone).rejects.toThrow("Changed my mind");
      expect([events, (await http.get("/api/tags")).data]).toEqual([[], []]);
    });

    expect(names((await http.get("/api/tags")).data)).toEqual(["Kept"]);
    expect(events).toMatchObject([{ action: "create", uid: "api::tag.tag" }]);
  });

  test("cannot set what the engine keeps", async () => {
    const { http } = await createTestSite();
    for (const key of ["id", "documentId", "createdAt", "_created_by", "deleted", "constructor"]) {
      expect((await http.post("/api/tags", { name: "Tag", [key]: "1" })).error.details.key).toBe(key);
    }
    expect(
      (await http.post("/api/tags", { name: "Tag" }, { timestamps: { createdAt: "2001-01-01" } })).status,
    ).toBe(400);
  });

  test("need not fill a required field that its condition hides", async () => {
    const conditions = { visible: { "==": [{ var: "paid" }, true] } };
    const project = await writeProject(
      collection("event", {
        paid: { type: "boolean" },
        fee: { type: "integer", required: true, conditions },
      }),
    );
    const { http } = await createTestSite({ project, headless: true });

    expect((await http.post("/api/events", { paid: false })).status).toBe(201);
    expect((await http.post("/api/events", { paid: true })).status).toBe(400);
  });
});

describe("a unique key over several fields", () => {
  async function seating() {
    const hall = { type: "relation", relation: "manyToOne", target: "api::hall.hall", inversedBy: "seats" };
    const project = await writeProject(
      collection(
        "seat",
        { number: { type: "integer" }, hall },
        { options: { uniqueKeys: [["number", "hall"]] } },
      ),
      collection("hall", {
        seats: { type: "relation", relation: "oneToMany", target: "api::seat.seat", mappedBy: "hall" },
      }),
    );
    const { http } = await createTestSite({ project, headless: true });
    const [east, west] = [await http.create("/api/halls", {}), await http.create("/api/halls", {})];
    return { http, east, west, seat: await http.create("/api/seats", { number: 1, hall: east }) };
  }

  test("refuses the same combination, and names its fields", async () => {
    const { http, east, west } = await seating();
    const { error } = await http.post("/api/seats", { number: "1", hall: east });

    expect(error.details.errors.map(({ path }) => path)).toEqual([["number"], ["hall"]]);
    for (const data of [{ number: 2, hall: east }, { number: 1, hall: west }, { number: 1 }, { number: 1 }])
      await http.create("/api/seats", data);
  });

  test("holds against a link made from the other end, and is freed by one", async () => {
    const { http, east, west, seat } = await seating();
    const other = await http.create("/api/seats", { number: 1, hall: west });

    expect((await http.put(`/api/halls/${east}`, { seats: { connect: [other] } })).status).toBe(409);
    await http.put(`/api/halls/${east}`, { seats: { disconnect: [seat] } });
    expect((await http.put(`/api/halls/${east}`, { seats: { connect: [other] } })).status).toBe(200);
  });

  test("is free while its document is in the bin", async () => {
    const { http, east, seat } = await seating();
    await http.delete(`/api/seats/${seat}`);
    const rival = await http.create("/api/seats", { number: 1, hall: east });

    expect((await http.put(`/api/seats/bin/${seat}/recover`)).error).toMatchObject({
      status: 409,
      details: { documentId: rival },
    });
    expect((await http.put(`/api/seats/bin/${seat}/recover`, { number: 2 })).status).toBe(200);
  });
});
