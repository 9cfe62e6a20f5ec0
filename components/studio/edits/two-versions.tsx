import { diffWordsWithSpace, type Change } from "diff";
import { useDeferredValue, useEffect, useMemo, useRef, type ReactNode } from "react";

interface Version {
  label: string;
  text: string;
  action?: ReactNode;
}

/** Past this many differing words, the marks would say nothing, and finding them would hold up typing. */
const MOST_DIFFERENCES = 400;

function Column({ label, text, action, parts }: Version & { parts: Change[] | undefined }) {
  const box = useRef<HTMLDivElement>(null);
  // In a long text, the first difference may be far down.
  useEffect(() => {
    const mark = box.current?.querySelector("mark");
    if (mark) box.current?.scrollTo({ top: mark.offsetTop - 32 });
  }, []);

  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className="flex items-center justify-between gap-2">
        <p className="truncate text-xs font-medium">{label}</p>
        {action}
      </div>
      <div
        ref={box}
        role="group"
        aria-label={label}
        tabIndex={0}
        className="relative max-h-28 grow overflow-y-auto rounded-lg bg-surface p-2.5 whitespace-pre-wrap @xl:max-h-44"
      >
        {text === "" && <span className="text-muted">Empty</span>}
        {parts?.map(({ value, added, removed }, index) =>
          added || removed ? (
            <mark key={index} className="rounded-xs bg-highlight text-ink">
              {value}
            </mark>
          ) : (
            value
          ),
        ) ?? text}
      </div>
    </div>
  );
}

/** Two texts side by side, each with the words marked that the other lacks. */
export function TwoVersions({ left, right }: { left: Version; right: Version }): ReactNode {
  const leftText = useDeferredValue(left.text);
  const parts = useMemo(
    () => diffWordsWithSpace(leftText, right.text, { maxEditLength: MOST_DIFFERENCES }),
    [leftText, right.text],
  );
  return (
    <div className="@container mt-2">
      <div className="grid gap-3 @xl:grid-cols-2">
        <Column {...left} parts={parts?.filter(({ added }) => !added)} />
        <Column {...right} parts={parts?.filter(({ removed }) => !removed)} />
      </div>
    </div>
  );
}
