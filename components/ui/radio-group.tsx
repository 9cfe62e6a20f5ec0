import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { CheckField } from "./check-field";

interface RadioGroupProps<Value extends string> {
  legend: string;
  name: string;
  options: Record<Value, Pick<ComponentProps<typeof CheckField>, "label" | "hint">>;
  value: Value;
  onChange: (value: Value) => void;
  /** Sets the columns of the grid. */
  className: string;
}

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>): ReactNode {
  const { legend, name, options, value, onChange, className } = props;
  return (
    <fieldset>
      <legend className="text-[0.8125rem] font-medium">{legend}</legend>
      <div className={clsx("mt-1 grid gap-x-4 gap-y-1.5", className)}>
        {(Object.keys(options) as Value[]).map((option) => (
          <CheckField
            key={option}
            type="radio"
            name={name}
            label={options[option].label}
            hint={options[option].hint}
            checked={value === option}
            onChange={() => onChange(option)}
          />
        ))}
      </div>
    </fieldset>
  );
}
