import type { Settings } from "../settings";
import type { ModelFlags } from "../site/open-site";
import { checkDatabase } from "./check-database";
import { checkMail } from "./check-mail";
import { checkSettings } from "./check-settings";
import { checkStorage } from "./check-storage";
import { checkStripe } from "./check-stripe";
import { fault, reasonOf, type Finding } from "./finding";

/** The findings by subject. */
type Examination = Record<string, Finding[]>;

const MARKS: Record<Finding["level"], string> = { ok: "✓", warning: "!", fault: "✗" };

/** Checks whatever a site depends on, and changes nothing. */
export async function examine(
  readSettings: () => Settings | Promise<Settings>,
  flags: ModelFlags,
): Promise<Examination> {
  let settings: Settings;
  try {
    settings = await readSettings();
  } catch (error) {
    const remedy = "Mend that in the environment or in .env. The other checks need valid settings.";
    return { Settings: [fault(reasonOf(error), remedy)] };
  }
  return {
    Settings: checkSettings(settings),
    Database: await checkDatabase(settings, flags),
    Storage: await checkStorage(settings),
    Mail: await checkMail(settings),
    ...(flags.headless ? {} : { Stripe: await checkStripe(settings) }),
  };
}

function describeFinding({ level, text, remedy }: Finding): string {
  return `  ${MARKS[level]} ${(remedy ? `${text}\n${remedy}` : text).replaceAll("\n", "\n    ")}`;
}

export function describeExamination(examination: Examination): string {
  return Object.entries(examination)
    .flatMap(([subject, findings]) => [subject, ...findings.map(describeFinding)])
    .join("\n");
}
