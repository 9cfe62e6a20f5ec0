import { systemActor, type Actor, type ActorRef } from "@/lib/cms";

/** Each import acts under its own id, by which history and the audit log tell its writes from all others. */
export function importActor(id: number): Actor {
  return { ...systemActor("import"), id, name: `Import ${id}` };
}

export function isImportActor({ kind, id }: ActorRef): boolean {
  return kind === "system" && id !== null;
}
