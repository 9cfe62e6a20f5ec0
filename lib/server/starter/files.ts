import { randomBytes } from "node:crypto";

const ENV = `# Masthead's settings. None is required.
# \`npx masthead doctor --project .\` checks them.

# PUBLIC_URL=https://example.com
# DATABASE_URL=postgres://masthead:password@localhost/masthead
# SMTP_URL=smtps://user:password@smtp.example.com
# STRIPE_SECRET_KEY=
# STRIPE_WEBHOOK_SECRET=
`;

const INDEX = `import type { Core } from "@strapi/strapi";

export default {
  /** Runs before the database is open. It may change schemas and add document middlewares. */
  register() {},

  /** Runs each time the server starts. */
  async bootstrap({ strapi }: { strapi: Core.Strapi }) {
    strapi.log.info(\`Events so far: \${await strapi.documents("api::event.event").count({})}\`);
  },
};
`;

const README = `# A Masthead site

\`\`\`sh
npm run dev   # serves the site, reloads when a file changes, and offers the type builder in the studio
npm start     # serves it in production
\`\`\`

The first start prints a link that creates the first admin. Add \`-- --demo\` for sample content.

| Path | Holds |
| --- | --- |
| \`src/api\` | your own content types, in Strapi's layout; \`event\` is an example |
| \`src/index.ts\` | code that runs at start |
| \`.env\` | settings |
| \`data\` | the database, uploads and secrets: keep it out of git, and back it up |

Run any other command as \`npx masthead COMMAND --project .\`, or list them with \`npx masthead --help\`.
`;

const EVENT = {
  kind: "collectionType",
  collectionName: "events",
  info: { singularName: "event", pluralName: "events", displayName: "Event" },
  options: { draftAndPublish: true },
  attributes: {
    title: { type: "string", required: true },
    slug: { type: "uid", targetField: "title" },
    startsAt: { type: "datetime" },
    description: { type: "richtext" },
    poster: { type: "media", multiple: false, allowedTypes: ["images"] },
  },
};

export const starterScripts = {
  dev: "masthead dev --project .",
  start: "masthead start --project .",
};

const KEY = `
# Encrypts the secrets in the database and in its backups. Keep a copy of it apart from both.
ENCRYPTION_KEY=`;

export function starterFiles(): Record<string, string> {
  return {
    ".env": `${ENV}${KEY}${randomBytes(32).toString("base64url")}\n`,
    ".gitignore": "/node_modules\n/data\n.env\n",
    "README.md": README,
    "src/index.ts": INDEX,
    "src/api/event/content-types/event/schema.json": `${JSON.stringify(EVENT, null, 2)}\n`,
  };
}
