import clsx from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";
import { LuChevronDown } from "react-icons/lu";

// Phones zoom in on a field whose text is smaller than 16 px.
export const CONTROL =
  "block min-h-9 w-full rounded-lg border border-line-strong bg-surface px-2.5 text-base text-ink placeholder:text-muted focus-visible:-outline-offset-1 aria-invalid:border-danger aria-invalid:outline-danger sm:text-sm";

/** What ties a control to its label, hint and error. */
export interface ControlProps {
  id: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

interface FieldProps {
  label: string;
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | undefined;
  className?: string;
  children: (control: ControlProps) => ReactNode;
}

export function labelIdOf(controlId: string): string {
  return `${controlId}-label`;
}

export function Field({ label, hideLabel, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div className={className}>
      <label
        id={labelIdOf(id)}
        htmlFor={id}
        className={hideLabel ? "sr-only" : "mb-1.5 block text-[0.8125rem] font-medium"}
      >
        {label}
      </label>
      {children({
        id,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": error || hint ? noteId : undefined,
      })}
      {error ? (
        <p key="error" id={noteId} role="alert" className="mt-1.5 text-[0.8125rem] wrap-anywhere text-danger">
          {error}
        </p>
      ) : (
        hint && (
          <p id={noteId} className="mt-1.5 text-xs wrap-anywhere text-muted">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

type Labelled<Props> = Omit<FieldProps, "children"> & Props;

export function TextField(props: Labelled<ComponentProps<"input">>): ReactNode {
  const { label, hideLabel, hint, error, className, ...input } = props;
  const isBlankDate = input.value === "" && /date|time/.test(input.type ?? "");
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => (
        <input className={clsx(CONTROL, isBlankDate && "not-focus:text-muted")} {...control} {...input} />
      )}
    </Field>
  );
}

export function TextArea(props: Labelled<ComponentProps<"textarea">>): ReactNode {
  const { label, hideLabel, hint, error, className, ...textarea } = props;
  const style = clsx(CONTROL, "field-sizing-content max-h-64 min-h-20 py-2");
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => <textarea className={style} {...control} {...textarea} />}
    </Field>
  );
}

interface Choice<Value> {
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>(props: Labelled<Choice<Value>>): ReactNode {
  const { value, options, onChange, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            {...control}
            value={value}
            onChange={(event) => onChange(event.target.value as Value)}
            className={clsx(CONTROL, "appearance-none truncate pr-8", value === "" && "text-muted")}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <LuChevronDown
            aria-hidden
            className="pointer-events-none absolute top-2.5 right-2.5 size-4 text-muted"
          />
        </div>
      )}
    </Field>
  );
}
