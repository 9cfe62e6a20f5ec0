import { expect, test } from "vitest";
import { collection } from "@/lib/testing";
import { component, evolvingSite, relation, string, withDrafts } from "@/lib/testing/evolving-site";

const card = { type: "component", component: "block.card" };
const schemas = [
  collection("tag", { name: string }),
  component("block.button", { tag: relation("oneToOne", "tag") }),
  component("block.card", {
    label: string,
    tags: relation("oneToMany", "tag"),
    button: { type: "component", component: "block.button" },
  }),
  collection("page", { hero: card, cards: { ...card, repeatable: true } }, withDrafts),
];

test("a component that is sent back without its id keeps its links into the bin", async () => {
  const { http, read } = await (await evolvingSite()).start(...schemas);
  const [a, b, gone] = await Promise.all(
    ["a", "b", "gone"].map((name) => http.create("/api/tags", { name })),
  );
  const item = (label, tags = [], tag = null) => ({ label, tags, button: { tag } });
  const summary = ({ label, tags, button }) =>
    `${label}: ${tags.map(({ name }) => name).join(" ")} > ${button.tag?.name ?? "none"}`;
  const inside = { populate: ["tags", "button.tag"] };

  async function afterEdit(data) {
    const path = `/api/pages/${await http.create("/api/pages", {
      hero: item("h", [a, gone, b], gone),
      cards: [item("x", [gone, a], gone), item("y", [a])],
    })}`;
    const { cards: held } = await read(path, { populate: "cards" });
    await http.delete(`/api/tags/${gone}`);
    expect((await http.put(path, data(held))).error).toBeUndefined();
    await http.put(`/api/tags/bin/${gone}/recover`);
    const { hero, cards } = await read(path, { populate: { hero: inside, cards: inside } });
    return [hero, ...cards].map(summary);
  }

  expect(
    await afterEdit(() => ({ hero: item("H", [a, b]), cards: [item("X", [a, b]), item("y", [a])] })),
    "edited in place",
  ).toEqual(["H: a gone b > gone", "X: gone a b > gone", "y: a > none"]);
  expect(
    await afterEdit(() => ({ hero: item("h", [], a), cards: [item("new"), item("y", [a]), item("x", [a])] })),
    "moved, or given a new target",
  ).toEqual(["h: gone > a", "new:  > none", "y: a > none", "x: gone a > gone"]);
  expect(
    (await afterEdit(() => ({ cards: [item("y", [a]), item("new")] }))).slice(1),
    "removed, while another moves into its place",
  ).toEqual(["y: a > none", "new:  > none"]);
  expect(
    (await afterEdit(([, { id }]) => ({ cards: [item("new"), { id }] }))).slice(1),
    "removed by a client that sends ids",
  ).toEqual(["new:  > none", "y: a > none"]);
});
