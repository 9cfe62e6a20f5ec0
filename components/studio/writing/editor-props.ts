import type { Ref } from "react";
import type { ControlProps } from "@/components/ui/field";

export interface EditorHandle {
  focus(): void;
}

export interface EditorProps<Value> extends Partial<ControlProps> {
  /** May be replaced at any time: only what differs is redrawn, so the caret stays. */
  value: Value;
  /** Called at once on each edit, and never by opening. */
  onChange: (value: Value) => void;
  label: string;
  /** `page` is the bare, roomy body of an article; `field`, the default, is a box among other fields. */
  variant?: "page" | "field";
  placeholder?: string;
  readOnly?: boolean;
  ref?: Ref<EditorHandle>;
}
