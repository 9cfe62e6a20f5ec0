import fc from "fast-check";
import { expect, test } from "vitest";
import { CmsError } from "@/lib/cms";
import { createTestSite, restaurantModel, type TestSite } from "@/lib/testing";

// For a longer hunt: FUZZ_SEED=1 FUZZ_TIMES=20 npx vitest run fuzz --testTimeout 0
const runs = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: count * Number(process.env.FUZZ_TIMES ?? 1),
});
const oneOf = (words: string) => fc.constantFrom(...words.split(" "));

const scalar = oneOf(
  "name seats rating guestsServed takeaway openedOn opensAt extras id documentId createdAt",
);
const nested = oneOf("city reviews address geo sections cover menu restaurants localizations");
const operator = oneOf(
  "$eq $eqi $ne $nei $in $notIn $between $null $notNull $gt $lte $contains $notContainsi $startsWith $endsWithi",
);
const logic = oneOf("$and $or $not");
const option = oneOf("on count fields populate filters sort 0 * section.text page limit start set connect");
const inherited = oneOf("__proto__ constructor prototype toString valueOf hasOwnProperty length then");
const word = fc.oneof(scalar, nested, operator, logic, option, inherited);
const text = fc.oneof(
  word,
  oneOf(
    ` 1 -1 1.5 1e400 1e-400 NaN true desc 2026-01-01 0000-00-00 25:00 \0 % ' city.name:desc ${"9".repeat(30)}`,
  ),
  fc.string({ unit: "binary" }),
);

/** Objects whose `__proto__` is a key like any other, as it is in parsed JSON. */
const objectOf = (key: fc.Arbitrary<string>, value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(key, value), { minLength: 1, maxLength: 2 }).map(Object.fromEntries);
const { json, filter } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.double(), fc.integer(), fc.constantFrom(null, true, 2 ** 63, "\ud800")),
    fc.array(tie("json"), { maxLength: 2 }),
    objectOf(word, tie("json")),
  ),
  filter: fc.oneof(
    { maxDepth: 4 },
    objectOf(scalar, objectOf(operator, tie("json"))),
    objectOf(logic, fc.array(tie("filter"), { maxLength: 3 })),
    objectOf(fc.oneof(nested, logic), tie("filter")),
  ),
}));

const prototypes = () =>
  [Object.prototype, Array.prototype, Function.prototype, Object].flatMap((one) =>
    Reflect.ownKeys(one).map((key) => [key, Object.getOwnPropertyDescriptor(one, key)]),
  );

/** Every input is answered or refused, enough of them each way to mean something, and no prototype changes. */
async function fuzz<Input>(
  count: number,
  inputs: fc.Arbitrary<Input>,
  statusOf: (site: TestSite, input: Input) => Promise<number>,
): Promise<void> {
  const site = await createTestSite(restaurantModel);
  const sections = [{ __component: "section.text", heading: "Hi" }];
  await site.http.create("/api/restaurants", { name: "One", address: { street: "Quay" }, sections });
  const before = prototypes();
  let accepted = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    const status = await statusOf(site, input);
    expect([200, 201, 400]).toContain(status);
    if (status !== 400) accepted += 1;
  });
  await fc.assert(property, runs(count));
  expect(accepted).toBeGreaterThan(count / 50);
  expect(prototypes()).toEqual(before);
}

test("no query string is answered with a 500", async () => {
  const root = oneOf(
    "filters filters populate sort fields pagination _q locale status __proto__ constructor",
  );
  const parameter = fc
    .tuple(root, fc.array(word, { maxLength: 3 }), text)
    .map(
      ([name, keys, value]) =>
        `${name}${keys.map((key) => `[${key}]`).join("")}=${encodeURIComponent(value)}`,
    );
  const broken = oneOf("% %E0%A4 [ ] [] = ]=[ filters[ sort[999999999]=id populate[][]");
  const parameters = fc.array(fc.oneof({ arbitrary: parameter, weight: 9 }, broken), {
    minLength: 1,
    maxLength: 2,
  });
  await fuzz(
    1500,
    parameters,
    async ({ http }, given) => (await http.get(`/api/restaurants?${given.join("&")}`)).status,
  );
});

test("nor is a filter as JSON, the way that GraphQL, MCP and a project's code give it", async () => {
  await fuzz(1000, filter, ({ ctx }, filters) =>
    ctx
      .documents("api::restaurant.restaurant")
      .findMany({ filters })
      .then(
        () => 200,
        (error) => (error instanceof CmsError ? error.status : Promise.reject(error)),
      ),
  );
});

test("nor is the data of a write", async () => {
  await fuzz(
    300,
    objectOf(fc.oneof(scalar, nested, inherited), json),
    async ({ http }, data) => (await http.post("/api/restaurants", data, { status: "draft" })).status,
  );
});
