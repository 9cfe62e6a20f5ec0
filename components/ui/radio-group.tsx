import clsx from "clsx";
import type { ReactNode } from "react";
import { CheckField } from "./check-field";

interface RadioGroupProps<Value extends string> {
  legend: string;
  name: string;
  options: readonly { value: Value; label: string; hint?: string }[];
  value: Value;
  onChange: (value: Value) => void;
  /** Sets the columns of the grid. */
  className?: string;
}

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>): ReactNode {
  const { legend, name, options, value, onChange, className } = props;
  return (
    <fieldset>
      <legend className="text-[0.8125rem] font-medium">{legend}</legend>
      <div className={clsx("mt-1 grid gap-x-4 gap-y-1.5", className)}>
        {options.map(({ value: option, label, hint }) => (
          <CheckField
            key={option}
            type="radio"
            name={name}
            label={label}
            hint={hint}
            checked={value === option}
            onChange={() => onChange(option)}
          />
        ))}
      </div>
    </fieldset>
  );
}
