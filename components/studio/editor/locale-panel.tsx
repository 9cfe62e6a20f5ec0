import clsx from "clsx";
import type { ReactNode } from "react";
import { LuCheck, LuPlus } from "react-icons/lu";
import { Link } from "@/components/ui/link";
import { documentPath } from "../content/addresses";
import { useModel } from "../content/model-context";
import type { Editor } from "./use-editor";

/** Leads to the document's other translations, and to those that it lacks. */
export function LocalePanel({ editor }: { editor: Editor }): ReactNode {
  const { saver, type, entry, sibling, locale } = editor;
  const model = useModel();
  if (!type.localized || model.locales.length < 2) return null;
  const known = entry ?? sibling;
  const written = [known, ...(known?.localizations ?? [])].map((translation) => translation?.locale);

  return (
    <nav aria-label="Translations">
      <p className="mb-1 text-[0.8125rem] font-medium">Translations</p>
      <ul className="-mx-3">
        {model.locales.map(({ code, name }) => {
          const isWritten = written.includes(code);
          const Icon = isWritten ? LuCheck : LuPlus;
          return (
            <li key={code}>
              <Link
                href={documentPath(type, { documentId: saver.address.documentId, locale: code })}
                aria-current={code === locale ? "page" : undefined}
                className={clsx(
                  "flex h-9 items-center gap-2 rounded-lg px-3 text-sm font-medium",
                  code === locale ? "bg-ink/7" : "text-muted hover:bg-ink/5 hover:text-ink",
                )}
              >
                <Icon aria-hidden className="size-4 shrink-0" />
                <span className="grow truncate">{name}</span>{" "}
                {!isWritten && <span className="text-xs font-normal">Not written yet</span>}
              </Link>
            </li>
          );
        })}
      </ul>
    </nav>
  );
}
