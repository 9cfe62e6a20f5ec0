"use client";

import { createContext, use, type ReactNode } from "react";
import type { StudioModel } from "@/lib/client";

const ModelContext = createContext<StudioModel | null>(null);

export function ModelProvider({ model, children }: { model: StudioModel; children: ReactNode }): ReactNode {
  return <ModelContext value={model}>{children}</ModelContext>;
}

/** The content model, with the rights of whoever is signed in. */
export function useModel(): StudioModel {
  const model = use(ModelContext);
  if (!model) throw new Error("This component belongs inside <ModelProvider>.");
  return model;
}
