// Compiled without a registry: until `masthead types` has run, every name is accepted.
import { expectTypeOf } from "expect-type";
import { createClient } from "masthead-cms/client";

const anything = createClient().collection("anything");
const { data } = await anything.find({
  filters: { any: { $eq: 1 } },
  fields: ["any"],
  populate: { other: true },
});
expectTypeOf(data[0].documentId).toEqualTypeOf<string>();
expectTypeOf(data[0].any).toBeUnknown();
await anything.publish((await anything.create({ any: 1 })).documentId);
await createClient().single("other").update({ any: 1 });
