import { formatPlan } from "@/lib/cms";
import type { Settings } from "../settings";
import { migrateSite, type ModelFlags } from "../site/open-site";
import { fault, ok, reasonOf, warning, type Finding } from "./finding";

/** Rehearses a start, which reads the schemas, takes the write lock and then changes nothing. */
export async function checkDatabase(settings: Settings, flags: ModelFlags): Promise<Finding[]> {
  const name = settings.databaseUrl ? "PostgreSQL" : "SQLite";
  try {
    const plan = await migrateSite(settings, { ...flags, dryRun: true });
    if (plan.isNew) return [ok(`${name} is ready, and the first start will create the tables.`)];
    if (plan.changes.length === 0) return [ok(`${name} is ready, and its tables match the schemas.`)];
    return [
      warning(
        `The next start would change the tables:\n${formatPlan(plan)}`,
        "If that is meant, run masthead migrate. If not, give the --project and --headless flags that the site runs with.",
      ),
    ];
  } catch (error) {
    const reason = reasonOf(error);
    // Faults of the schemas and of the stored data say for themselves how to mend them.
    const remedy =
      "Check that the server is running, and the host, user, password and database in DATABASE_URL.";
    return [fault(reason, reason.includes("cannot be opened") && settings.databaseUrl ? remedy : undefined)];
  }
}
