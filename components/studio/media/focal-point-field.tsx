import { useId, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { focusOf } from "@/components/ui/focal-point";
import type { MediaFile } from "@/lib/client";

type Point = MediaFile["focalPoint"];

const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-5, 0],
  ArrowRight: [5, 0],
  ArrowUp: [0, -5],
  ArrowDown: [0, 5],
};
const CROPS = ["aspect-3/4", "aspect-square", "aspect-5/2"];

function within(percent: number): number {
  return Math.min(100, Math.max(0, Math.round(percent)));
}

interface FocalPointFieldProps {
  file: MediaFile;
  value: Point;
  onChange: (point: Point) => void;
}

/** The image, with a mark to drag, click or move by the arrow keys, and three crops that follow it. */
export function FocalPointField({ file, value, onChange }: FocalPointFieldProps): ReactNode {
  const hintId = useId();
  const { x, y } = value ?? { x: 50, y: 50 };
  const picture = file.formats?.medium?.url ?? file.url;

  function point({ buttons, currentTarget, clientX, clientY }: PointerEvent) {
    if (buttons !== 1) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onChange({ x: within((100 * (clientX - left)) / width), y: within((100 * (clientY - top)) / height) });
  }

  function step(event: KeyboardEvent) {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    onChange({ x: within(x + by[0]), y: within(y + by[1]) });
  }

  return (
    <div>
      <div className="grid min-h-40 place-items-center rounded-xl bg-sunken p-3">
        <div onPointerDown={point} onPointerMove={point} className="relative cursor-crosshair select-none">
          <img src={picture} alt="" draggable={false} className="max-h-52 min-w-16 rounded" />
          <button
            type="button"
            aria-label={`Focal point: ${x}% from the left, ${y}% from the top`}
            aria-describedby={hintId}
            onKeyDown={step}
            style={{ left: `${x}%`, top: `${y}%` }}
            className="absolute size-6 -translate-1/2 touch-none rounded-full border-2 border-white bg-black/30 ring-1 ring-black/60"
          />
        </div>
      </div>
      <div className="mt-3 flex items-center gap-2">
        {CROPS.map((shape) => (
          <img
            key={shape}
            src={picture}
            alt=""
            style={focusOf({ focalPoint: value })}
            className={`h-11 min-w-0 rounded-md bg-sunken object-cover ${shape}`}
          />
        ))}
        <Button variant="quiet" disabled={!value} onClick={() => onChange(null)} className="ml-auto">
          Centre
        </Button>
      </div>
      <p id={hintId} className="mt-1.5 text-xs text-muted">
        Click what a crop must keep, or move the mark with the arrow keys.
      </p>
    </div>
  );
}
