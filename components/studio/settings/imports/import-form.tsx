import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import {
  createImportsClient,
  type Import,
  type ImportOptions,
  type ImportQuestion,
} from "@/lib/client/studio/imports";
import { createTransport } from "@/lib/client/transport";
import { failedWith, reasonFor } from "../../api";
import { transportForUpload } from "../../media/upload-file";
import { useUnloadWarning } from "../../use-unload-warning";
import { FileChoice } from "./file-choice";
import { ImportRun } from "./import-run";
import { inStudioWords } from "./in-studio-words";
import { Meter } from "./meter";
import { OptionFields } from "./option-fields";
import { Question } from "./question";

type Attempt = { sent: number } | { run: Import } | { refusal: string; question: ImportQuestion | undefined };

function questionIn(error: unknown): ImportQuestion | undefined {
  return failedWith(error, 400)
    ? (error.details as { question?: ImportQuestion } | undefined)?.question
    : undefined;
}

/** The server keeps no file, so each dry run, answer and import sends the chosen one anew. */
export function ImportForm(): ReactNode {
  const router = useRouter();
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<ImportOptions>({});
  const [attempt, setAttempt] = useState<Attempt>();
  const isSending = attempt !== undefined && "sent" in attempt;
  useUnloadWarning(isSending);

  async function send(change: ImportOptions) {
    if (!file) return;
    const chosen = { ...options, ...change };
    setOptions(chosen);
    setAttempt({ sent: 0 });
    try {
      const transport = transportForUpload(file, { onProgress: (sent) => setAttempt({ sent }) });
      const imports = createImportsClient(createTransport(transport));
      const run = await imports.start(
        file,
        Object.fromEntries(Object.entries(chosen).filter(([, value]) => value)),
      );
      setAttempt({ run });
      if (!run.dryRun) router.refresh();
    } catch (error) {
      setAttempt({ refusal: reasonFor(error), question: questionIn(error) });
    }
  }

  function choose(chosen: File) {
    // What was said of one file's dates or type need not hold for another.
    if (file && chosen.name !== file.name) setOptions({});
    setFile(chosen);
    setAttempt(undefined);
  }

  return (
    <div className="space-y-5">
      <FileChoice file={file} onChoose={choose} />
      {file && (
        <>
          <OptionFields options={options} onChange={(change) => setOptions({ ...options, ...change })} />
          <div className="flex gap-2">
            <Button
              variant={attempt ? "secondary" : "primary"}
              disabled={isSending}
              onClick={() => send({ dryRun: true })}
            >
              Dry run
            </Button>
            <Button disabled={isSending} onClick={() => send({ dryRun: false })}>
              Import
            </Button>
          </div>
        </>
      )}
      {isSending && <Meter label={`Sending ${file?.name}`} share={attempt.sent} />}
      {attempt && "run" in attempt && <ImportRun key={attempt.run.id} first={attempt.run} again={send} />}
      {attempt &&
        "refusal" in attempt &&
        (attempt.question ? (
          <Question question={attempt.question} onAnswer={send} />
        ) : (
          <Notice tone="danger" title="Nothing was imported">
            {inStudioWords(attempt.refusal)}
          </Notice>
        ))}
    </div>
  );
}
