import { z } from "zod";

interface Switch {
  enabled: boolean;
  policy: "";
}

/** Strapi's form of a set of rights: `tree["api::article"].controllers.article.find.enabled`. */
type PermissionTree = Record<string, { controllers: Record<string, Record<string, Switch>> }>;

const ACTION_STRING = /^((?:api|plugin)::[^.]+)\.([^.]+)\.(.+)$/;

function emptyRecord<Value>(): Record<string, Value> {
  return Object.create(null) as Record<string, Value>;
}

/** Rights to actions that are not `known` are shown too, so that saving the tree again keeps them. */
export function toTree(known: readonly string[], enabled: ReadonlySet<string> = new Set()): PermissionTree {
  const tree: PermissionTree = {};
  for (const permission of [...known, ...enabled]) {
    const [, owner, controller, action] = ACTION_STRING.exec(permission) ?? [];
    if (!owner || !controller || !action) continue;
    const { controllers } = (tree[owner] ??= { controllers: emptyRecord() });
    (controllers[controller] ??= emptyRecord())[action] = { enabled: enabled.has(permission), policy: "" };
  }
  return tree;
}

const switches = z.record(z.string(), z.object({ enabled: z.boolean().optional() }));

/** Reads a tree into the action strings that it enables. */
export const enabledInTree = z
  .record(
    z.string().regex(/^(api|plugin)::[^.]+$/),
    z.object({ controllers: z.record(z.string(), switches).default({}) }),
  )
  .transform((tree) =>
    Object.entries(tree).flatMap(([owner, { controllers }]) =>
      Object.entries(controllers).flatMap(([controller, actions]) =>
        Object.entries(actions).flatMap(([action, { enabled }]) =>
          enabled ? `${owner}.${controller}.${action}` : [],
        ),
      ),
    ),
  );
