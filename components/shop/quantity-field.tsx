import { useState, type ReactNode } from "react";
import { FiMinus, FiPlus } from "react-icons/fi";

interface QuantityFieldProps {
  label: string;
  value: number;
  max: number;
  onChange: (quantity: number) => void;
}

const STEP =
  "grid h-full w-10 place-items-center rounded-full hover:text-accent aria-disabled:cursor-default aria-disabled:text-line-strong";

/** A whole number from 1 to `max`. Whatever else is typed gives way to the nearest one, on leaving. */
export function QuantityField({ label, value, max, onChange }: QuantityFieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);

  function choose(quantity: number) {
    const allowed = Math.min(Math.max(Math.floor(quantity), 1), max);
    if (allowed !== value) onChange(allowed);
  }

  return (
    <div className="inline-flex h-12 shrink-0 items-center rounded-full border border-line-strong bg-surface">
      <button
        type="button"
        aria-label="One fewer"
        aria-disabled={value <= 1}
        onClick={() => choose(value - 1)}
        className={STEP}
      >
        <FiMinus aria-hidden />
      </button>
      <input
        type="number"
        inputMode="numeric"
        aria-label={label}
        min={1}
        max={max}
        value={typed ?? value}
        onChange={({ target }) => {
          setTyped(target.value);
          if (target.value) choose(target.valueAsNumber);
        }}
        onBlur={() => setTyped(null)}
        className="h-9 w-10 [appearance:textfield] rounded-md text-center tabular-nums [&::-webkit-inner-spin-button]:appearance-none"
      />
      <button
        type="button"
        aria-label="One more"
        aria-disabled={value >= max}
        onClick={() => choose(value + 1)}
        className={STEP}
      >
        <FiPlus aria-hidden />
      </button>
    </div>
  );
}
