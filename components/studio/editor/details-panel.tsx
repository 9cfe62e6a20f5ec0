import type { ReactNode } from "react";
import { Field, SelectField, TextArea, TextField } from "@/components/ui/field";
import { TermPicker } from "../terms/term-picker";
import { LABELS } from "./article-values";
import { CoverField } from "./cover-field";
import { DateField } from "./date-field";
import { TagsField } from "./tags-field";
import type { Editor } from "./use-editor";

const KINDS = [
  { value: "post", label: "Post" },
  { value: "page", label: "Page" },
] as const;

function TermField({ editor, field }: { editor: Editor; field: "category" | "author" }) {
  return (
    <Field label={LABELS[field]} error={editor.errors[field]}>
      {(control) => (
        <TermPicker
          control={control}
          plural={field === "category" ? "categories" : "authors"}
          placeholder="None"
          chosen={editor.values[field]?.name}
          creates
          onChoose={(term) => editor.edit({ [field]: term })}
        />
      )}
    </Field>
  );
}

export function DetailsPanel({ editor }: { editor: Editor }): ReactNode {
  const { values, errors, edit } = editor;
  return (
    <div className="space-y-4">
      <CoverField editor={editor} />
      <TextArea
        label={LABELS.excerpt}
        placeholder="A sentence or two for lists and the feed"
        error={errors.excerpt}
        value={values.excerpt}
        onChange={(event) => edit({ excerpt: event.target.value })}
      />
      <TermField editor={editor} field="category" />
      <TagsField editor={editor} />
      <TermField editor={editor} field="author" />
      <TextField
        label={LABELS.slug}
        autoCapitalize="none"
        spellCheck={false}
        hint={values.slug ? "The end of the article’s address." : "Left empty, it is made from the name."}
        error={errors.slug}
        value={values.slug}
        onChange={(event) => edit({ slug: event.target.value })}
      />
      <DateField editor={editor} />
      <SelectField
        label={LABELS.kind}
        hint="A page stays off the home page and the feed."
        error={errors.kind}
        value={values.kind}
        options={KINDS}
        onChange={(kind) => edit({ kind })}
      />
    </div>
  );
}
