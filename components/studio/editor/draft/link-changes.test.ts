import fc from "fast-check";
import { expect, test } from "vitest";
import { applyLinkChange } from "@/lib/cms/links/link-change";
import { linkChanges } from "./link-changes";

test("the engine turns any list into any other by the changes between them", () => {
  const list = fc.shuffledSubarray([..."abcdefgh"]);
  fc.assert(
    fc.property(list, list, (current, next) => {
      const { connect, disconnect } = linkChanges(current, next);
      const change = { set: null, disconnect, connect: connect.map((link) => ({ position: null, ...link })) };
      expect(applyLinkChange(change, { current, hidden: new Set(), many: true })).toEqual(next);
    }),
  );
});

test("moving one of thousands of links sends that one alone", () => {
  const ids = Array.from({ length: 5000 }, (_, index) => String(index));
  expect(linkChanges(ids, ["4999", ...ids.slice(0, -1)])).toEqual({
    connect: [{ documentId: "4999", position: { start: true } }],
    disconnect: [],
  });
});
