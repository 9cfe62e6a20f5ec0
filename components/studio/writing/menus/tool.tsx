import type { ChainedCommands } from "@tiptap/core";
import { useEditorState, type Editor } from "@tiptap/react";
import type { ComponentProps, ReactNode } from "react";
import type { IconType } from "react-icons";
import { IconButton } from "@/components/ui/button";

interface ToolProps {
  editor: Editor;
  label: string;
  icon: IconType;
  apply: (chain: ChainedCommands) => ChainedCommands;
  /** The mark or node, with its attributes, that shows the button as pressed. */
  shows?: [name: string, attributes?: object];
}

export function Tool({ editor, label, icon, apply, shows }: ToolProps): ReactNode {
  const pressed = useEditorState({ editor, selector: () => shows && editor.isActive(...shows) });
  return (
    <IconButton
      {...{ label, icon }}
      aria-pressed={pressed}
      onClick={() => apply(editor.chain().focus()).run()}
      className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
    />
  );
}

export function Divider(): ReactNode {
  return <span className="mx-0.5 h-5 w-px bg-line" />;
}

interface ToolInputProps extends ComponentProps<"input"> {
  label: string;
  onEnter: () => void;
}

export function ToolInput({ label, onEnter, ...input }: ToolInputProps): ReactNode {
  return (
    <input
      aria-label={label}
      autoComplete="off"
      onKeyDown={(event) => {
        if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
        // Enter would submit the form around the editor.
        event.preventDefault();
        onEnter();
      }}
      className="h-9 max-w-[calc(100vw-7rem)] rounded-lg px-2.5 text-base -outline-offset-2 placeholder:text-muted sm:text-sm"
      {...input}
    />
  );
}
