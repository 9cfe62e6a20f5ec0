import { useRouter } from "next/navigation";
import { useEffect, useState, useSyncExternalStore } from "react";
import type { AnyDocument, StudioModel, TypeModel } from "@/lib/client";
import { api } from "../api";
import { documentPath, titleOf } from "../content/addresses";
import { useModel } from "../content/model-context";
import type { OpenDocument } from "../open-document";
import { useStudio } from "../shell/studio-context";
import { Backups } from "./draft/backups";
import { duplicateOf } from "./draft/copies";
import { Draft, type DraftState } from "./draft/draft";
import { readValues } from "./draft/read-values";
import { Saver, type SaverState } from "./draft/saver";
import { isEmpty, only, type Values } from "./draft/values";
import { reportsOf } from "./reports";
import { useSaving, type Session } from "./use-saving";

/** What a page loads for an editor. */
export interface EditorProps {
  type: TypeModel;
  /** Null for a document, or a translation, that does not exist yet. */
  entry: AnyDocument | null;
  /** Null for a new document, and for a single type. */
  documentId: string | null;
  locale: string | undefined;
  /** For a new translation: one that exists, whose shared fields it starts with. */
  sibling?: AnyDocument | undefined;
  /** For a duplicate: the document that it copies. */
  original?: AnyDocument | undefined;
}

export interface Editor extends Session, SaverState, Pick<DraftState, "entry" | "refusals" | "clashes"> {
  type: TypeModel;
  locale: string | undefined;
  sibling: AnyDocument | undefined;
  values: Values;
  title: string;
  dirty: boolean;
  can: { update: boolean; publish: boolean; bin: boolean };
  /** For the panels around the form. Undefined until the document exists. */
  document: OpenDocument | undefined;
}

function begin(model: StudioModel, userId: number, props: EditorProps): Session {
  const { type, entry, documentId, locale, sibling, original } = props;
  const shared = only<unknown>(sibling ?? {}, (name) =>
    type.fields.some((field) => field.name === name && field.shared),
  );
  const draft = new Draft(model, type, entry, shared);
  if (original) draft.edit(duplicateOf(model, type, readValues(model, type, original)));
  const saver = new Saver(draft, api, { documentId, locale }, reportsOf(draft, userId));
  return { draft, saver, backups: new Backups(draft, userId, () => saver.address) };
}

/** A document of any type, being edited. Key its component by the document and its locale. */
export function useEditor(props: EditorProps): Editor {
  const { type, locale, sibling } = props;
  const router = useRouter();
  const model = useModel();
  const userId = useStudio().session.user.id;
  const [session] = useState(() => begin(model, userId, props));
  const { draft, saver } = session;
  const { entry, refusals, clashes } = useSyncExternalStore(draft.subscribe, draft.getState, draft.getState);
  const saving = useSyncExternalStore(saver.subscribe, saver.getState, saver.getState);
  const { values } = draft;
  const dirty = !isEmpty(draft.changes);
  useSaving(session);

  // A new document moves to its own address, once nothing on the screen would be left behind.
  const created = type.kind === "collectionType" && entry?.documentId !== props.documentId ? entry : null;
  const nextPath = created && !dirty && !saving.running ? documentPath(type, created) : undefined;
  useEffect(() => {
    if (nextPath) router.replace(nextPath, { scroll: false });
  }, [nextPath, router]);

  async function saveNow(): Promise<number | null> {
    if (saver.autosaves) await saver.run("autosave");
    return isEmpty(draft.changes) ? (draft.getState().entry?.editorial.revision ?? null) : null;
  }

  const { rights, route, drafts, kind } = type;
  const can = (entry ?? sibling)?.editorial.can ?? {
    update: Boolean(kind === "singleType" ? rights.update : rights.create),
    publish: Boolean(rights.publish),
    bin: false,
  };
  // Whoever may not read the draft is shown the published version, and must not save over what they cannot see.
  const isWorkingCopy = !(drafts && entry?.publishedAt);
  return {
    ...session,
    ...saving,
    ...{ type, locale, sibling, entry, refusals, clashes, values, dirty },
    title: titleOf(type, { id: entry?.id, ...values }),
    can: {
      update: can.update && isWorkingCopy,
      publish: drafts && can.publish && isWorkingCopy,
      bin: entry !== null && can.bin,
    },
    document: entry
      ? {
          ...{ route, drafts, saveNow },
          single: kind === "singleType",
          documentId: entry.documentId,
          locale: locale ?? null,
          editorial: entry.editorial,
        }
      : undefined,
  };
}
