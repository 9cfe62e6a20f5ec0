import { expect, test } from "vitest";
import { xml } from "./xml";

test("text is escaped once, however deep it is nested", () => {
  const items = ['"a" & <b>]]>', null].map((text) => xml`<i>${text}</i>`);
  expect(xml`<l>${items}</l>`.markup).toBe("<l><i>&quot;a&quot; &amp; &lt;b&gt;]]&gt;</i>\n<i></i></l>");
});

test("what XML cannot hold is left out, and everything else is kept", () => {
  expect(xml`${"a\u0000\u000b\u001b\ufffe\uffff\ud83d é\t字🎉"}`.markup).toBe("a é\t字🎉");
});
