import { useState, type ReactNode } from "react";
import { LuImagePlus } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import type { MediaFile } from "@/lib/client";
import { MediaPicker } from "../../media/media-picker";

export function LogoField({
  value,
  onChange,
}: {
  value: MediaFile | null;
  onChange: (logo: MediaFile | null) => void;
}): ReactNode {
  const [isPicking, setPicking] = useState(false);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-[0.8125rem] font-medium">Logo</legend>
      <div className="flex items-center gap-2">
        <Button icon={LuImagePlus} onClick={() => setPicking(true)}>
          {value ? "Change logo" : "Choose a logo"}
        </Button>
        {value && (
          <Button variant="quiet" onClick={() => onChange(null)}>
            Remove logo
          </Button>
        )}
      </div>
      <p className="mt-1.5 text-xs text-muted">
        A wide logo takes the place of the name. A compact one stands before it.
      </p>
      {isPicking && (
        <MediaPicker
          title="Choose a logo"
          kinds={["images"]}
          onPick={([file]) => onChange(file ?? null)}
          onClose={() => setPicking(false)}
        />
      )}
    </fieldset>
  );
}
