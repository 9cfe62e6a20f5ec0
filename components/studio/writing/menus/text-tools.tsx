import type { Editor } from "@tiptap/react";
import type { ReactNode } from "react";
import {
  LuBold,
  LuCode,
  LuHeading2,
  LuHeading3,
  LuItalic,
  LuLink,
  LuStrikethrough,
  LuTextQuote,
  LuUnderline,
} from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Divider, Tool } from "./tool";

const MARKS = [
  { name: "bold", label: "Bold", icon: LuBold },
  { name: "italic", label: "Italic", icon: LuItalic },
  { name: "underline", label: "Underline", icon: LuUnderline },
  { name: "strike", label: "Strikethrough", icon: LuStrikethrough },
  { name: "code", label: "Code", icon: LuCode },
];

const HEADINGS = [
  { level: 2, label: "Heading", icon: LuHeading2 },
  { level: 3, label: "Subheading", icon: LuHeading3 },
] as const;

export function TextTools({ editor, onLink }: { editor: Editor; onLink: () => void }): ReactNode {
  return (
    <>
      {MARKS.filter(({ name }) => name in editor.schema.marks).map(({ name, ...look }) => (
        <Tool key={name} {...look} editor={editor} shows={[name]} apply={(chain) => chain.toggleMark(name)} />
      ))}
      <IconButton label="Link" icon={LuLink} onClick={onLink} />
      <Divider />
      {HEADINGS.map(({ level, ...look }) => (
        <Tool
          key={level}
          {...look}
          editor={editor}
          shows={["heading", { level }]}
          apply={(chain) => chain.toggleHeading({ level })}
        />
      ))}
      <Tool
        editor={editor}
        label="Quote"
        icon={LuTextQuote}
        shows={["blockquote"]}
        apply={(chain) => chain.toggleBlockquote()}
      />
    </>
  );
}
