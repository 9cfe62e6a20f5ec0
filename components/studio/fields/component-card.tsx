import clsx from "clsx";
import { use, useEffect, useRef, useState, type ReactNode } from "react";
import { LuChevronRight, LuTrash2 } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { isWithin, type Path } from "../editor/draft/values";
import { FormContext } from "./form-context";
import { SMALL_BUTTON, type MoveControls } from "./sortable-list";

interface ComponentCardProps extends MoveControls {
  path: Path;
  /** What kind of component it is, and what this one is called. */
  label: string;
  title: string;
  /** Among others of several kinds, it says its kind even once it has a title. */
  showsKind: boolean;
  startsOpen: boolean;
  /** It has just been added, so typing goes to its first field. */
  isNew: boolean;
  onRemove: (() => void) | undefined;
  children: ReactNode;
}

/** One component. Closed, it draws none of its fields, so that a long page of them stays quick. */
export function ComponentCard(props: ComponentCardProps): ReactNode {
  const { path, label, title, showsKind, startsOpen, isNew, handle, arrows, onRemove, children } = props;
  const hasFault = Object.keys(use(FormContext).refusals).some((refused) => isWithin(refused, path));
  const [isOpen, setOpen] = useState(startsOpen);
  const [hadFault, setHadFault] = useState(false);
  if (hasFault !== hadFault) {
    setHadFault(hasFault);
    if (hasFault) setOpen(true);
  }
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isNew) return;
    const first = (selector: string) => card.current?.querySelector<HTMLElement>(selector);
    (first("input:not([type=file]), textarea, select") ?? first("[aria-expanded]"))?.focus();
  }, [isNew]);

  return (
    <div
      ref={card}
      role="group"
      aria-label={title || label}
      className="rounded-xl border border-line bg-surface"
    >
      <div
        className={clsx(
          "flex items-center bg-canvas p-1",
          isOpen ? "rounded-t-xl border-b border-line" : "rounded-xl",
        )}
      >
        {handle}
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="flex h-8 min-w-0 grow items-center gap-1.5 rounded-lg px-1 text-left text-sm"
        >
          <LuChevronRight aria-hidden className={clsx("size-4 shrink-0 text-muted", isOpen && "rotate-90")} />
          {title && showsKind && <span className="max-w-1/2 shrink-0 truncate text-muted">{label}</span>}{" "}
          <span className="truncate font-medium">{title || label}</span>
          {hasFault && !isOpen && <Badge tone="danger">To correct</Badge>}
        </button>
        {arrows}
        {onRemove && (
          <IconButton
            label={`Remove ${title || label}`}
            icon={LuTrash2}
            onClick={onRemove}
            className={SMALL_BUTTON}
          />
        )}
      </div>
      {isOpen && <div className="p-3 sm:p-4">{children}</div>}
    </div>
  );
}
