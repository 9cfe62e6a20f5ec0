import type { Context } from "../context";
import { sendMail } from "../mail/send-mail";
import type { Person } from "./people";
import type { Note, Standing } from "./store";

interface News extends Pick<Note, "comment"> {
  event: Exclude<Note["event"], "edit">;
  title: string;
  link: string;
  /** As it is after the event. */
  standing: Standing;
}

const LONGEST_TITLE = 80;

const wording: Record<News["event"], string> = {
  submit: "asks for a review of",
  withdraw: "withdrew",
  approve: "approved",
  "send-back": "asks for changes to",
  assign: "assigned you",
  comment: "commented on",
};

/** Whoever is next: the assignee, or else everyone who could be. Its writer hears of each verdict and comment. */
function isConcerned(person: Person, { event, standing }: News): boolean {
  const { stage, assignee, submitter } = standing;
  if (event === "withdraw") return false;
  if (person.id === assignee || (person.id === submitter && event !== "assign")) return true;
  return assignee === null && (event === "submit" || event === "approve") && person.stages.includes(stage);
}

export async function notify(tx: Context, people: readonly Person[], news: News): Promise<void> {
  const { kind, id, name } = tx.actor;
  const letters = [...news.title];
  const title = letters.length > LONGEST_TITLE ? `${letters.slice(0, LONGEST_TITLE).join("")}…` : news.title;
  const subject = `${name} ${wording[news.event]} “${title}”`.replace(/\s+/g, " ");
  const text = [`${subject}.`, news.comment, news.link].filter(Boolean).join("\n\n");
  for (const person of people) {
    const isActor = kind === "staff" && person.id === id;
    if (!isActor && isConcerned(person, news)) await sendMail(tx, { to: person.email, subject, text });
  }
}
