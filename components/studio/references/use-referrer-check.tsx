import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { ProgressBar } from "@/components/ui/progress-bar";
import type { Referrers } from "@/lib/client";
import { api } from "../api";
import { counted } from "../wording";
import { ReferrerList } from "./referrer-list";

interface Subject {
  uid: string;
  documentIds: string[];
  /** For the question: a name in quotes, or "3 articles". */
  what: string;
}

interface Question extends Subject {
  found: Referrers;
  proceed: () => void;
}

interface ReferrerCheck {
  /** Proceeds without a word if nothing outside the bin links to them, and otherwise asks first. */
  confirmBinning(subject: Subject, proceed: () => void): void;
  /** To be rendered by the caller. */
  dialog: ReactNode;
}

function BinningDialog({ question, onClose }: { question: Question; onClose: () => void }) {
  const { what, documentIds, found, proceed } = question;
  const linking = `${counted(found.total, "other item")} ${found.total === 1 ? "links" : "link"}`;
  const broken = found.total === 1 ? "That link leads" : "Those links lead";
  const [them, they] = documentIds.length === 1 ? ["it", "it is"] : ["them", "they are"];
  function confirm() {
    onClose();
    proceed();
  }
  return (
    <Dialog
      title={`Move ${what} to the bin?`}
      description={`${linking} to ${them}. ${broken} nowhere until ${they} restored.`}
      onClose={onClose}
    >
      <div className="mt-3 overflow-y-auto">
        <ReferrerList {...found} />
      </div>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button data-autofocus variant="primary" onClick={confirm}>
          Move to bin
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export function useReferrerCheck(): ReferrerCheck {
  const [question, setQuestion] = useState<Question | "looking">();

  async function check(subject: Subject, proceed: () => void) {
    if (question) return;
    setQuestion("looking");
    // Binning can be undone, and reports its own trouble, so a failed look does not stop it.
    const found = await api.finding.referrers(subject.uid, subject.documentIds).catch(() => undefined);
    if (found?.referrers.some(({ binned }) => !binned)) return setQuestion({ ...subject, found, proceed });
    setQuestion(undefined);
    proceed();
  }

  return {
    confirmBinning: (subject, proceed) => void check(subject, proceed),
    dialog:
      question === "looking" ? (
        <ProgressBar />
      ) : (
        question && <BinningDialog question={question} onClose={() => setQuestion(undefined)} />
      ),
  };
}
