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

  const visit = { session, model: await currentModel(), headless: runtime().headless };
  return (
    <ModelProvider model={visit.model}>
      <Shell visit={visit} counts={await loadCounts(await visitorClient(), visit)}>
        {children}
      </Shell>
    </ModelProvider>
  );
}
