import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import type { ImportOptions, ImportQuestion } from "@/lib/client/studio/imports";

interface QuestionProps {
  question: ImportQuestion;
  onAnswer: (answer: ImportOptions) => void;
}

/** Asks what the command line would name a flag for. */
export function Question({ question: { option, text, answers }, onAnswer }: QuestionProps): ReactNode {
  const [value, setValue] = useState("");
  return (
    <form
      className="flex flex-wrap items-end gap-2 rounded-xl bg-accent-soft px-4 py-3"
      onSubmit={(event) => {
        event.preventDefault();
        if (value) onAnswer({ [option]: value });
      }}
    >
      {answers.length > 0 ? (
        <SelectField
          label={text}
          className="min-w-0 grow basis-56"
          value={value}
          options={[{ value: "", label: "Choose…" }, ...answers]}
          onChange={setValue}
        />
      ) : (
        <TextField
          label={text}
          className="min-w-0 grow basis-56"
          type={option === "key" ? "password" : "text"}
          autoComplete="off"
          value={value}
          onChange={(event) => setValue(event.target.value)}
        />
      )}
      <Button type="submit" variant="primary" disabled={!value}>
        Try again
      </Button>
    </form>
  );
}
