import { join, parse } from "node:path";
import { readConfigFile, type Dictionary, type Migration } from "@/lib/cms";
import type { App, Callable } from "./app";
import { namesIn } from "./loading/files";

// Quoted text, a dollar-quoted body and a trigger's body may each hold a semicolon that ends nothing.
const TOKEN =
  /--.*|\/\*[^]*?\*\/|'[^']*'|"[^"]*"|(\$\w*\$)[^]*?\1|\bbegin\s+(?=insert|update|delete|select)[^]*?;\s*end\b|[^]/gi;

/** SQLite takes one statement at a time. */
function statementsIn(script: string): string[] {
  const marked = script.replace(TOKEN, (token) =>
    token === ";" ? "\0" : /^(--|\/\*)/.test(token) ? " " : token,
  );
  return marked.split("\0").filter((statement) => statement.trim() !== "");
}

async function runFile(app: App, file: string): Promise<void> {
  const db = app.strapi.db as Dictionary & { connection: { raw(text: string): Promise<unknown> } };
  if (file.endsWith(".sql")) {
    for (const statement of statementsIn(readConfigFile(file)))
      await db.connection.raw(statement.replaceAll("?", "\\?"));
    return;
  }
  const { up } = app.modules.load(file) as { up?: Callable };
  if (!up) throw new Error("It exports no function named up.");
  await up(db.connection, db);
}

/** `database/migrations`, in the order of their names. A file is not even loaded once it has run. */
export function projectMigrations(app: App): Migration[] {
  const folder = join(app.folder, "database", "migrations");
  return namesIn(folder)
    .filter((name) => /(?<!\.d)\.([cm]?[jt]s|sql)$/.test(name))
    .map((name) => ({
      // Without the extension, so that turning a file into TypeScript does not run it again.
      name: parse(name).name,
      beforeModel: true,
      up: async (_db, tx) => tx && app.scopes.within(tx, () => runFile(app, join(folder, name))),
    }));
}
