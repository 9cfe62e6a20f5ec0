import type { IconType } from "react-icons";
import { LuFile, LuFolder, LuLayers, LuShoppingBag, LuTag, LuUserPen } from "react-icons/lu";
import type { TypeModel } from "@/lib/client";

interface Looks {
  icon: IconType;
  /** What its list says while it is empty. */
  whenEmpty: string;
}

const BUILT_IN: Record<string, Looks> = {
  "publication/authors": { icon: LuUserPen, whenEmpty: "An author is a byline, and needs no account." },
  "publication/categories": { icon: LuFolder, whenEmpty: "A category is a section of the website." },
  "publication/tags": { icon: LuTag, whenEmpty: "A tag gathers the articles on one subject." },
  "shop/products": { icon: LuShoppingBag, whenEmpty: "A product is for sale once it is published." },
};

export function looksOf({ plugin, route, kind, rights }: TypeModel): Looks {
  return (
    BUILT_IN[`${plugin}/${route}`] ?? {
      icon: kind === "singleType" ? LuFile : LuLayers,
      whenEmpty: rights.create ? "Write one here, or send it through the API." : "They will appear here.",
    }
  );
}
