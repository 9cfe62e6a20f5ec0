import { actions, isReadable, may, shapesWithin, type Context, type Dictionary, type Shape } from "@/lib/cms";
import { declared } from "../../studio/model-fields";
import { tool } from "../tool";
import { documentsOf, typesFor, uid } from "./types";

const HOW_TO_WRITE =
  "richtext is Markdown. A relation or media field takes a documentId, a list of them, or {connect, disconnect}. " +
  "An item of a dynamiczone names its __component. A component sent with its id is patched; without, replaced.";

/** As the schema declares them, without those that the token cannot see. */
function attributesOf(ctx: Context, shape: Shape): Dictionary {
  const visible = Object.entries(declared(shape, "attributes")).filter(([name]) => {
    const field = shape.fields.get(name);
    return field && isReadable(ctx, field);
  });
  return Object.fromEntries(visible);
}

export const modelTools = [
  tool({
    name: "list_content_types",
    description: "Lists the content types, what this token may do with each, and the site's locales.",
    input: {},
    effect: "reads",
    isOffered: () => true,
    run: async ({ ctx }) => ({
      contentTypes: typesFor(ctx).map((type) => ({
        uid: type.uid,
        kind: type.kind,
        drafts: type.drafts,
        localized: type.localized,
        fields: Object.keys(attributesOf(ctx, type)),
        may: actions.filter((action) => may(ctx, type, action)),
      })),
      locales: ctx.settings.locales,
    }),
  }),
  tool({
    name: "get_content_type_schema",
    description:
      "Gives a content type's fields with their types and rules, and those of the components in it.",
    input: { uid },
    effect: "reads",
    isOffered: ({ ctx }) => typesFor(ctx).length > 0,
    async run({ ctx }, args) {
      const { type } = documentsOf(ctx, args.uid);
      const components = shapesWithin(type).filter((shape) => shape.kind === "component");
      return {
        uid: type.uid,
        kind: type.kind,
        drafts: type.drafts,
        localized: type.localized,
        attributes: attributesOf(ctx, type),
        components: Object.fromEntries(components.map((shape) => [shape.uid, attributesOf(ctx, shape)])),
        note: HOW_TO_WRITE,
      };
    },
  }),
];
