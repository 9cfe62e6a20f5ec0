import { COST } from "@/lib/cms/access/passwords";
import { settingNames } from "@/lib/server/settings";
import { withoutOwnSettings } from "./own-settings";

// Commands read their settings from the environment, which must not lead them to a real site.
const variables = Object.keys(process.env).filter((name) => name.startsWith("MASTHEAD_"));
for (const name of [...settingNames, ...variables]) Reflect.deleteProperty(process.env, name);
Object.assign(process.env, withoutOwnSettings());

// Hundreds of slow hashes would take a fifth of Vitest's time.
Object.assign(COST, { N: 2 ** 6, p: 1 });
