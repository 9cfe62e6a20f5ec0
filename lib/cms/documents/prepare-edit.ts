import type { Context } from "../context";
import { invalid, invalidFields } from "../errors";
import { limits } from "../limits";
import type { Stage } from "../links/store-links";
import type { Occasion } from "../plugin";
import { scalarsOf } from "../schema/model";
import { isNestedDeeperThan, type Dictionary } from "../values";
import { applyInput, type Edit, type Intake } from "./apply-input";
import { ownAttributes, type Content } from "./content";
import { runBeforeSave } from "./hooks";
import { clashIssues, findClashes, freeUid, type Claimant } from "./unique";
import { uniqueIssuesInComponents } from "./unique-in-components";
import { contentIssues, firstForEachPath } from "./validate";
import type { Verbatim } from "./verbatim";

interface Proposal extends Claimant {
  current: Content;
  data: Dictionary;
  isNew: boolean;
  /** True if the result goes live: on publishing, and always on a type without drafts. */
  publishes: boolean;
  occasion: Occasion | undefined;
  /** The locale in which links are looked up. */
  linkLocale: string;
  verbatim?: Verbatim | undefined;
}

async function generateUids(tx: Context, proposal: Proposal, edit: Edit): Promise<void> {
  for (const field of scalarsOf(proposal.type)) {
    if (!field.rules.generated || edit.content[field.name]) continue;
    edit.content[field.name] = await freeUid(tx.db, proposal, field, edit.content);
    if (!edit.touched.includes(field)) edit.touched.push(field);
  }
}

/** Works out what a save would store, and refuses it with every fault that it has. */
export async function prepareEdit(tx: Context, proposal: Proposal): Promise<Edit> {
  const { type, documentId, current, isNew, publishes, verbatim } = proposal;
  if (isNestedDeeperThan(proposal.data, limits.valueDepth)) {
    throw invalid(`data may be nested at most ${limits.valueDepth} levels deep.`);
  }
  const data = await runBeforeSave(tx, {
    uid: type.uid,
    documentId,
    publishes,
    occasion: proposal.occasion,
    data: proposal.data,
    current,
  });
  const intake: Intake = { ctx: tx, locale: proposal.linkLocale, issues: [], verbatim };
  const edit = await applyInput(intake, type, current, data);
  await generateUids(tx, proposal, edit);

  // A rule that was added later must not block an edit of some other field.
  const checked = isNew || (publishes && type.drafts) ? ownAttributes(type) : edit.touched;
  const stages: Stage[] = [...(type.drafts ? [1 as const] : []), ...(publishes ? [0 as const] : [])];
  const clashes = await findClashes(tx.db, proposal, edit.content, stages);
  const brokenRules = contentIssues(checked, edit.content, publishes);
  const repeats = publishes ? await uniqueIssuesInComponents(tx.db, proposal, checked, edit.content) : [];
  if (verbatim)
    for (const { message } of [...brokenRules.splice(0), ...repeats.splice(0)]) verbatim.onFault(message);
  const issues = [...intake.issues, ...brokenRules, ...clashIssues(type, clashes), ...repeats];
  if (issues.length > 0) throw invalidFields(firstForEachPath(issues));
  return edit;
}
