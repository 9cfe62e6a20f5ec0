import type { ContentType, Dictionary } from "@/lib/cms";
import { inState } from "../../older/publication";
import { toWindow } from "../arguments";
import { pageInfo, readPageInfo, type Connection } from "../read";
import { queryNames } from "../schema/names";
import { asEntity, byId } from "./by-id";
import { olderArguments, resolverOf, STATE_ARGUMENT, type FieldConfig, type Fields } from "./fields";
import type { Wrappers } from "./wrappers";

/** `locale: "all"` and `publicationState` in today's words. */
function readingArguments(type: ContentType, { publicationState, locale, ...args }: Dictionary): Dictionary {
  const state = publicationState ?? undefined;
  return {
    status: "published",
    ...inState(type, { ...args, locale: locale === "all" ? "*" : locale }, state),
  };
}

function list(type: ContentType, wrappers: Wrappers, today: FieldConfig, counting: FieldConfig): FieldConfig {
  return {
    ...today,
    type: wrappers.list,
    args: { ...olderArguments(today), ...STATE_ARGUMENT },
    async resolve(root, given, operation, info) {
      const args = readingArguments(type, given);
      const nodes = await resolverOf(today)(root, args, operation, info);
      async function count(): Promise<unknown> {
        const first = await resolverOf(counting)(
          root,
          { ...args, pagination: { limit: 1 } },
          operation,
          info,
        );
        const { total } = await readPageInfo(operation, first as Connection);
        return pageInfo(toWindow(args.pagination, operation.settings), total);
      }
      return { nodes, count };
    },
  };
}

export function queriesOf(type: ContentType, wrappers: Wrappers, roots: Partial<Fields>): Fields {
  const { one, many } = queryNames(type);
  const [single, plural, counting] = [roots[one], roots[many], roots[`${many}_connection`]];
  const fields: Fields = {};
  if (plural && counting) fields[many] = list(type, wrappers, plural, counting);
  if (!single) return fields;
  const field = asEntity(
    wrappers,
    single,
    byId(type, single, ({ args, ask }) => ask(single, readingArguments(type, args))),
  );
  return { ...fields, [one]: { ...field, args: { ...field.args, ...STATE_ARGUMENT } } };
}
