import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { Skeleton } from "@/components/ui/skeleton";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { EditorProps } from "./editor-props";

type Editor<Value> = ComponentType<EditorProps<Value>>;

/** An editor whose code is fetched when one is first shown, in the browser only. If that fails, `Fallback` stands in. */
export function onDemand<Value>(load: () => Promise<Editor<Value>>, Fallback: Editor<Value>): Editor<Value> {
  const Loaded = lazy(async () => ({ default: await load().catch(() => Fallback) }));
  return function OnDemand(props: EditorProps<Value>): ReactNode {
    const waiting = (
      <div className={props.variant === "page" ? "min-h-[55dvh]" : "min-h-42"}>
        <Skeleton label="Loading the editor" />
      </div>
    );
    return useHydrated() ? (
      <Suspense fallback={waiting}>
        <Loaded {...props} />
      </Suspense>
    ) : (
      waiting
    );
  };
}
