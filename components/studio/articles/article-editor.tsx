"use client";

import clsx from "clsx";
import { useCallback, useState, type ReactNode } from "react";
import { LuEye, LuGlobe } from "react-icons/lu";
import { Button, buttonClass } from "@/components/ui/button";
import { useLoaded } from "@/components/ui/use-loaded";
import { api } from "../api";
import { DocumentFields } from "../editor/document-fields";
import { EditorFrame } from "../editor/editor-frame";
import { useEditor, type EditorProps } from "../editor/use-editor";
import { ArticlePreview } from "../preview/article-preview";
import { WritingArea } from "./writing-area";

/** It goes by the published version's slug, which the draft's may have left behind. */
function WebsiteLink({ documentId }: { documentId: string }) {
  const load = useCallback(
    () => api.collection("articles").findOne(documentId, { fields: ["slug"] }),
    [documentId],
  );
  const { data } = useLoaded(load);
  return (
    <a
      href={data?.slug ? `/articles/${encodeURIComponent(data.slug)}` : undefined}
      target="_blank"
      title="The published version, on the website"
      className={clsx(buttonClass("quiet"), "@max-2xl:w-9")}
    >
      <LuGlobe aria-hidden className="size-4 shrink-0" />
      <span className="@max-2xl:sr-only">View live</span>
    </a>
  );
}

/** The editor of every type, with the name and the text given the page and the other fields beside them. */
export function ArticleEditor(props: EditorProps): ReactNode {
  const editor = useEditor(props);
  const { entry } = editor;
  const [previewing, setPreviewing] = useState(false);
  const state = entry?.editorial.state ?? "draft";

  function togglePreview() {
    void editor.document?.saveNow();
    setPreviewing(!previewing);
  }

  return (
    <EditorFrame
      editor={editor}
      barActions={
        entry && (
          <>
            {state !== "draft" && <WebsiteLink key={state} documentId={entry.documentId} />}
            <Button
              variant="quiet"
              icon={LuEye}
              aria-pressed={previewing}
              onClick={togglePreview}
              className="aria-pressed:bg-ink/7 aria-pressed:text-ink @max-2xl:w-9"
            >
              <span className="@max-2xl:sr-only">Preview</span>
            </Button>
          </>
        )
      }
      panels={<DocumentFields editor={editor} except={["name", "content"]} />}
      pane={
        entry &&
        previewing && (
          <ArticlePreview
            documentId={entry.documentId}
            savedAt={entry.editorial.revision}
            onClose={togglePreview}
          />
        )
      }
    >
      <h1 className="sr-only">{editor.title}</h1>
      <WritingArea editor={editor} />
    </EditorFrame>
  );
}
