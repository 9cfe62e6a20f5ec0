import type { ReactNode } from "react";
import { ModelProvider } from "@/components/studio/content/model-context";
import { loadCounts } from "@/components/studio/shell/counts";
import { Shell } from "@/components/studio/shell/shell";
import { runtime, visitorClient } from "@/lib/runtime";
import { currentModel } from "../model";
import { currentSession } from "../visit";

export default async function StudioLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const session = await currentSession();
  // The page sends a stranger to sign in: it knows where to return to.
  if (!session) return children;

  const { headless } = runtime();
  const counts = headless ? null : await loadCounts(await visitorClient(), session);
  return (
    <ModelProvider model={await currentModel()}>
      <Shell session={session} counts={counts} headless={headless}>
        {children}
      </Shell>
    </ModelProvider>
  );
}
