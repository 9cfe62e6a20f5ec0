import { parseModel, type OldModel } from "./old-model";

const MEMBERS = "users-permissions";

function fields(type: string, names: string): Record<string, object> {
  return Object.fromEntries(names.split(" ").map((name) => [name, { type }]));
}

const role = (via: string): object => ({ model: "role", via, plugin: MEMBERS });
const ofRole = (collection: string): object => ({ collection, via: "role", plugin: MEMBERS });

const ATTRIBUTES: [plugin: string, name: string, attributes: object][] = [
  [
    "upload",
    "file",
    {
      ...fields("string", "name alternativeText caption hash ext mime url previewUrl provider"),
      ...fields("integer", "width height"),
      ...fields("json", "formats provider_metadata"),
      size: { type: "decimal" },
      related: { collection: "*", filter: "field" },
    },
  ],
  [
    MEMBERS,
    "user",
    {
      ...fields("string", "username email provider password resetPasswordToken confirmationToken"),
      ...fields("boolean", "confirmed blocked"),
      role: role("users"),
    },
  ],
  [
    MEMBERS,
    "role",
    {
      ...fields("string", "name description type"),
      users: ofRole("user"),
      permissions: ofRole("permission"),
    },
  ],
  [MEMBERS, "permission", { action: { type: "string" }, role: role("permissions") }],
];

/** The models of Strapi's own plugins, which a project has a file for only if it extends them. */
export function withBuiltInModels(models: OldModel[]): OldModel[] {
  const builtIn = ATTRIBUTES.map(([plugin, name, attributes]) => {
    const model = parseModel({ attributes }, name, name, plugin);
    const extension = models.find(({ uid }) => uid === model.uid);
    return { ...model, ...extension, attributes: { ...extension?.attributes, ...model.attributes } };
  });
  return [...builtIn, ...models.filter(({ uid }) => !builtIn.some((model) => model.uid === uid))];
}
