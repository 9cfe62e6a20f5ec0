"use client";

import { useRouter } from "next/navigation";
import { createContext, startTransition, use, useState, type ReactNode } from "react";
import { LuPlus } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { TextArea, TextField } from "@/components/ui/field";
import { api } from "../api";
import { FormDialog } from "../form-dialog";
import { useStudio } from "../shell/studio-context";
import { articlePath } from "./article-query";
import { BLANK, useBeginning, type Beginning } from "./use-beginning";

const OpenDialog = createContext(() => {});

interface NewArticleDialogProps {
  typed: Beginning;
  onType: (typed: Beginning) => void;
  onClose: () => void;
}

function NewArticleDialog({ typed, onType, onClose }: NewArticleDialogProps) {
  const router = useRouter();
  async function create() {
    const data = { name: typed.name.trim(), content: typed.content || null };
    const article = await api.collection("articles").create(data, { status: "draft" });
    startTransition(() => {
      onType(BLANK);
      onClose();
      router.push(articlePath(article));
      router.refresh();
    });
  }

  return (
    <FormDialog
      submitLabel="Create draft"
      onSubmit={create}
      title="New article"
      description="It starts as a draft, which readers cannot see."
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextField
            label="Name"
            name="name"
            autoComplete="off"
            required
            pattern=".*\S.*"
            title="A name needs more than spaces."
            data-autofocus
            value={typed.name}
            onChange={(event) => onType({ ...typed, name: event.target.value })}
            error={errors.name}
          />
          <TextArea
            label="Content"
            name="content"
            hint="Optional. You can go on writing on the next screen."
            value={typed.content}
            onChange={(event) => onType({ ...typed, content: event.target.value })}
            error={errors.content}
          />
        </>
      )}
    </FormDialog>
  );
}

/** Holds what was typed above every screen, so that closing the dialog by accident loses none of it. */
export function NewArticleProvider({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const { typed, setTyped, recall } = useBeginning();
  function openDialog() {
    recall();
    setOpen(true);
  }
  return (
    <OpenDialog value={openDialog}>
      {children}
      {open && <NewArticleDialog typed={typed} onType={setTyped} onClose={() => setOpen(false)} />}
    </OpenDialog>
  );
}

/** Answers the function that opens the dialog. */
export function useNewArticle(): () => void {
  return use(OpenDialog);
}

export function NewArticleButton(props: { label?: string; variant?: "primary" | "secondary" }): ReactNode {
  const { label = "New article", variant = "primary" } = props;
  const open = useNewArticle();
  if (!useStudio().session.rights.articles?.create) return null;
  return (
    <Button variant={variant} icon={LuPlus} onClick={open}>
      {label}
    </Button>
  );
}
