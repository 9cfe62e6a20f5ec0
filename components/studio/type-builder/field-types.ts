import type { IconType } from "react-icons";
import {
  LuAtSign,
  LuBlocks,
  LuBraces,
  LuCalendar,
  LuCalendarClock,
  LuClock,
  LuFingerprint,
  LuHash,
  LuHeading,
  LuImage,
  LuKeyRound,
  LuLayers,
  LuLink,
  LuList,
  LuPilcrow,
  LuPuzzle,
  LuText,
  LuToggleLeft,
  LuType,
} from "react-icons/lu";
import type { Attribute } from "@/lib/client/studio/type-builder";

interface FieldType {
  label: string;
  summary: string;
  icon: IconType;
  /** The keys of `schema.json` that it takes, besides those that every field does. */
  keys: string[];
  /** What a new one starts with. */
  start?: Partial<Attribute>;
}

const LENGTH = ["minLength", "maxLength"];
const TEXT = ["unique", "default", ...LENGTH, "regex"];
const NUMBER = ["unique", "default", "min", "max"];
const MOMENT = ["unique", "default"];

export const FIELD_TYPES: Record<string, FieldType> = {
  string: { label: "Short text", summary: "A title or a name", icon: LuType, keys: TEXT },
  text: { label: "Long text", summary: "Plain paragraphs", icon: LuText, keys: TEXT },
  richtext: { label: "Markdown", summary: "Formatted text", icon: LuHeading, keys: ["default", ...LENGTH] },
  blocks: { label: "Blocks", summary: "Formatted text, as JSON", icon: LuPilcrow, keys: [] },
  email: { label: "Email", summary: "A checked address", icon: LuAtSign, keys: TEXT },
  password: { label: "Password", summary: "Hashed, never shown", icon: LuKeyRound, keys: LENGTH },
  uid: {
    label: "Slug",
    summary: "A unique name for a URL",
    icon: LuFingerprint,
    keys: ["targetField", "generated", ...LENGTH, "regex"],
  },
  enumeration: { label: "Choice", summary: "One value of a list", icon: LuList, keys: ["enum", "default"] },
  boolean: { label: "Yes or no", summary: "A switch", icon: LuToggleLeft, keys: ["default"] },
  integer: { label: "Whole number", summary: "Up to two billion", icon: LuHash, keys: NUMBER },
  biginteger: { label: "Big number", summary: "Whole, up to 19 digits", icon: LuHash, keys: NUMBER },
  decimal: { label: "Decimal", summary: "A price or a measure", icon: LuHash, keys: NUMBER },
  float: { label: "Float", summary: "Any number", icon: LuHash, keys: NUMBER },
  date: { label: "Date", summary: "A day", icon: LuCalendar, keys: MOMENT },
  time: { label: "Time", summary: "A time of day", icon: LuClock, keys: MOMENT },
  datetime: { label: "Date and time", summary: "A moment", icon: LuCalendarClock, keys: MOMENT },
  json: { label: "JSON", summary: "Data of any shape", icon: LuBraces, keys: [] },
  media: {
    label: "Media",
    summary: "Images and other files",
    icon: LuImage,
    keys: ["multiple", "allowedTypes"],
    start: { multiple: false },
  },
  relation: {
    label: "Relation",
    summary: "Links to other documents",
    icon: LuLink,
    keys: ["relation", "target", "inversedBy", "mappedBy", "morphBy"],
    start: { relation: "manyToOne" },
  },
  component: {
    label: "Component",
    summary: "A reusable group of fields",
    icon: LuPuzzle,
    keys: ["component", "repeatable", "min", "max"],
    start: { repeatable: false },
  },
  dynamiczone: {
    label: "Dynamic zone",
    summary: "A list of mixed components",
    icon: LuLayers,
    keys: ["components", "min", "max"],
    start: { components: [] },
  },
};

/** Virtual and custom fields need code, so the builder only renames and removes them. */
export function fieldTypeOf({ type }: Pick<Attribute, "type">): FieldType {
  return FIELD_TYPES[type] ?? { label: type, summary: "Defined in code", icon: LuBlocks, keys: [] };
}

export const RELATIONS: Record<string, string> = {
  manyToOne: "Many to one",
  oneToMany: "One to many",
  manyToMany: "Many to many",
  oneToOne: "One to one",
  morphToOne: "Polymorphic, to one",
  morphToMany: "Polymorphic, to many",
  morphOne: "Back from a polymorphic, one",
  morphMany: "Back from a polymorphic, many",
};

/** The field with another type. It keeps what both types take, and what the builder knows nothing of. */
export function withType(attribute: Attribute, type: string): Attribute {
  const { keys, start } = fieldTypeOf({ type });
  const lost = [
    ...fieldTypeOf(attribute).keys.filter((key) => !keys.includes(key)),
    "default",
    "customField",
    "returns",
  ];
  return {
    ...start,
    ...Object.fromEntries(Object.entries(attribute).filter(([key]) => !lost.includes(key))),
    type,
  };
}
