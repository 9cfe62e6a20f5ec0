import { formatPlan, identifier, sql, type MaintainOptions, type Outcome } from "@/lib/cms";
import { parseSettings } from "@/lib/server/settings";
import { migrateSite } from "@/lib/server/site/open-site";
import { createTestSite, storageSettings, temporaryFolder, writeProject, type TestSite } from "./index";

type Files = Record<string, string | object>;

interface Era extends TestSite {
  /** What starting changed, as it is printed. */
  plan: string;
  /** The `data` of a GET, which must succeed. */
  read: (path: string, query?: object) => Promise<Awaited<ReturnType<TestSite["http"]["get"]>>["data"]>;
  /** How many rows a table holds, or null if it does not exist. */
  count(table: string): Promise<number | null>;
  purge(path: string): Promise<void>;
}

/** One database that is started under one project after another. */
interface EvolvingSite {
  dataDir: string;
  settings: Record<string, string>;
  start(...files: Files[]): Promise<Era>;
  /** The message with which a start is refused. */
  refusal(...files: Files[]): Promise<string>;
  migrate(options: MaintainOptions, ...files: Files[]): Promise<Outcome>;
}

function eraOf(site: TestSite): Era {
  const { db } = site.ctx;
  return {
    ...site,
    plan: formatPlan(site.cms.migrated),
    async read(path, query) {
      const answer = await site.http.get(path, query);
      if (answer.status !== 200) throw new Error(`GET ${path} answered ${JSON.stringify(answer.error)}`);
      return answer.data;
    },
    async count(table) {
      if (!(await db.get(db.dialect.hasTable(table)))) return null;
      return (await db.all(sql`select 1 from ${identifier(table)}`)).length;
    },
    async purge(path) {
      await site.http.delete(path);
      const { status } = await site.http.delete(`${path}/permanent-delete`);
      if (status >= 300) throw new Error(`Purging ${path} answered ${status}`);
    },
  };
}

export async function evolvingSite(settings: Record<string, string> = {}): Promise<EvolvingSite> {
  const dataDir = await temporaryFolder();
  const flagsFor = async (files: Files[]): Promise<{ project: string; headless: true }> => ({
    project: await writeProject({ "src/.keep": "" }, ...files),
    headless: true,
  });
  let current: TestSite | undefined;

  async function start(...files: Files[]): Promise<Era> {
    const next = await createTestSite({ ...(await flagsFor(files)), dataDir, settings });
    await current?.cms.close();
    return eraOf((current = next));
  }

  return {
    dataDir,
    settings,
    start,
    refusal: (...files) =>
      start(...files).then(
        () => "It started.",
        (error: Error) => error.message,
      ),
    async migrate(options, ...files) {
      const parsed = parseSettings({ ...settings, ...(await storageSettings(dataDir)) });
      return migrateSite(parsed, { ...(await flagsFor(files)), ...options });
    },
  };
}

export function component(uid: string, attributes: object, rest: object = {}): Files {
  return { [`src/components/${uid.replace(".", "/")}.json`]: { attributes, ...rest } };
}

export function relation(kind: string, target: string, rest: object = {}): object {
  return { type: "relation", relation: kind, target: `api::${target}.${target}`, ...rest };
}

export const string = { type: "string" };
export const withDrafts = { options: { draftAndPublish: true } };
export const localized = { pluginOptions: { i18n: { localized: true } } };
export const DRAFT = { status: "draft" };
