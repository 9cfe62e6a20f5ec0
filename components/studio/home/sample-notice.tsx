"use client";

import { useOptimistic, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { api } from "../api";
import { useStudio } from "../shell/studio-context";
import { useActions } from "../use-actions";
import { counted, listed, type Item } from "../wording";
import { unusedSampleTerms } from "./sample-content";

export function SampleNotice({ samples }: { samples: Item[] }): ReactNode {
  const mayBin = useStudio().session.rights.articles?.bin === "all";
  const act = useActions();
  const [binning, setBinning] = useOptimistic(false);
  if (samples.length === 0) return null;

  const amounts = ["article", "product"].flatMap((kind) => {
    const { length } = samples.filter(({ route }) => route === `${kind}s`);
    return length > 0 ? counted(length, `sample ${kind}`) : [];
  });
  const bin = () =>
    act("bin", {
      items: samples,
      andThen: () => unusedSampleTerms(api),
      optimistically: () => setBinning(true),
    });
  return (
    <Notice
      tone="accent"
      title={`This site shows ${listed(amounts)}.`}
      actions={
        mayBin && (
          <Button busy={binning} onClick={bin}>
            Move samples to the bin
          </Button>
        )
      }
    >
      Binning the samples keeps any category, tag or author that your own articles use.
    </Notice>
  );
}
