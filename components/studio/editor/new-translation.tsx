import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { titleOf } from "../content/addresses";
import { quoted } from "../wording";
import { translationOf } from "./draft/copies";
import { readValues } from "./draft/read-values";
import type { Editor } from "./use-editor";

/** Offers to start a translation from one that exists, until something has been typed. */
export function NewTranslation({ editor }: { editor: Editor }): ReactNode {
  const { draft, type, entry, sibling, locale, dirty, can } = editor;
  if (!sibling || entry) return null;
  const { model } = draft;
  const nameOf = (wanted: string | undefined) => model.locales.find(({ code }) => code === wanted)?.name;
  const fillIn = () => draft.edit(translationOf(model, type, readValues(model, type, sibling)));
  return (
    <Notice
      tone="accent"
      title={`${quoted({ name: titleOf(type, sibling) })} has no ${nameOf(locale)} version yet.`}
      actions={
        can.update && (
          <Button disabled={dirty} onClick={fillIn}>
            Fill in from {nameOf(sibling.locale)}
          </Button>
        )
      }
    />
  );
}
