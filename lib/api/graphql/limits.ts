import {
  GraphQLError,
  isIntrospectionType,
  isLeafType,
  getNamedType,
  Kind,
  visit,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
  type ValidationRule,
} from "graphql";

/** Each is stated in docs/graphql.md. */
export const documentLimits = { tokens: 50_000, fields: 2000, aliasesOfValue: 10 } as const;

interface Size {
  depth: number;
  fields: number;
}

export function pastLimit(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "GRAPHQL_VALIDATION_FAILED" } });
}

/** With fragments spelled out, though each is measured only once. A cycle is left for validation to report. */
function measurer(document: DocumentNode): (selections: SelectionSetNode) => Size {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const node of document.definitions)
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments.set(node.name.value, node);
  const known = new Map<SelectionSetNode, Size>();

  return function measure(selections): Size {
    const size = known.get(selections) ?? { depth: 0, fields: 0 };
    if (known.has(selections)) return { ...size };
    known.set(selections, size);
    for (const node of selections.selections) {
      const inner =
        node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value)?.selectionSet : node.selectionSet;
      const { depth, fields } = inner ? measure(inner) : { depth: 0, fields: 0 };
      const name = node.kind === Kind.FIELD ? node.name.value : null;
      // A connection and its `nodes` are one level. Introspection has a rule of its own.
      const levels = name?.startsWith("__")
        ? 0
        : depth + Number(inner !== undefined && name !== null && !name.endsWith("_connection"));
      size.depth = Math.max(size.depth, levels);
      size.fields += fields + Number(name !== null);
    }
    return size;
  };
}

/** Comes before validation, whose own cost grows with the square of the fields. */
export function refuseOversized(document: DocumentNode, depthLimit: number, fieldsPerLevel: number): void {
  const measure = measurer(document);
  const tooMany = (): GraphQLError =>
    pastLimit(`A query selects at most ${documentLimits.fields} fields, with its fragments spelled out.`);
  let written = 0;
  const count = (): void => void written++;
  visit(document, { Field: count, FragmentSpread: count });
  if (written > documentLimits.fields) throw tooMany();
  for (const node of document.definitions) {
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    const { depth, fields } = measure(node.selectionSet);
    // As with `populate`, the entries that a query starts from are no level yet.
    if (Math.ceil(depth / fieldsPerLevel) - 1 > depthLimit)
      throw pastLimit(`A query may go at most ${depthLimit} levels deep.`);
    if (fields > documentLimits.fields) throw tooMany();
  }
}

/** Entries are counted as they are read, but one long text under many names would be counted once. */
export const fewAliasesOfValues: ValidationRule = (context) => {
  const aliasesOf = new Map<unknown, Set<string>>();
  return {
    Field({ alias, name }) {
      const field = context.getFieldDef();
      const isRoot = ["Query", "Mutation"].includes(context.getParentType()?.name ?? "");
      if (!alias || !field || isRoot || !isLeafType(getNamedType(field.type))) return;
      const aliases = (aliasesOf.get(field) ?? new Set()).add(alias.value);
      aliasesOf.set(field, aliases);
      if (aliases.size === documentLimits.aliasesOfValue + 1)
        context.reportError(
          pastLimit(`${name.value} may have at most ${documentLimits.aliasesOfValue} aliases.`),
        );
    },
  };
};

/** No read counts the schema's own lists, and every alias on the way to one would repeat it. */
export const noAliasesOfSchema: ValidationRule = (context) => ({
  Field({ alias, name, selectionSet }) {
    const parent = context.getParentType();
    if (alias && selectionSet && (name.value === "__schema" || (parent && isIntrospectionType(parent))))
      context.reportError(pastLimit(`In introspection, ${name.value} takes no alias.`));
  },
});
