import { Component, lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { Skeleton } from "@/components/ui/skeleton";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { EditorProps } from "./editor-props";

type Editor<Value> = ComponentType<EditorProps<Value>>;

class OrElse extends Component<{ fallback: ReactNode; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

/**
 * An editor whose code is fetched when one is first shown, in the browser only. If it cannot be
 * fetched, or cannot read its value, `Fallback` stands in, and the rest of the form is unharmed.
 */
export function onDemand<Value>(load: () => Promise<Editor<Value>>, Fallback: Editor<Value>): Editor<Value> {
  const Loaded = lazy(async () => ({ default: await load() }));
  return function OnDemand(props: EditorProps<Value>): ReactNode {
    const hydrated = useHydrated();
    const waiting = (
      <div className={props.variant === "page" ? "min-h-[55dvh]" : "min-h-42"}>
        <Skeleton label="Loading the editor" />
      </div>
    );
    return (
      <OrElse fallback={<Fallback {...props} />}>
        <Suspense fallback={waiting}>{hydrated ? <Loaded {...props} /> : waiting}</Suspense>
      </OrElse>
    );
  };
}
