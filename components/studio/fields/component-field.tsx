import { use, useId, useMemo, useRef, useState, type ReactNode } from "react";
import { LuPlus } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { notify } from "@/components/ui/toaster";
import type { ComponentFieldModel, ShapeModel } from "@/lib/client";
import { useModel } from "../content/model-context";
import { newItem } from "../editor/draft/read-values";
import {
  componentOf,
  itemsIn,
  pathTo,
  textIn,
  type Item,
  type Path,
  type Values,
} from "../editor/draft/values";
import { capitalized, inSentence, quoted } from "../wording";
import { ComponentCard } from "./component-card";
import { FormContext, useFrame, useReadOnly, type Change, type FieldProps } from "./form-context";
import { moved, SortableList } from "./sortable-list";

export interface FieldGroupProps {
  shape: ShapeModel;
  path: Path;
  values: Values;
  changeOf: (name: string) => Change;
}

interface ComponentFieldProps extends FieldProps<ComponentFieldModel> {
  /** Draws a component's fields, which may hold components in turn. */
  Fields: (props: FieldGroupProps) => ReactNode;
}

const MOST_OPEN = 2;
const LONGEST_TITLE = 140;

function limitsOf({ min, max }: ComponentFieldModel): string | undefined {
  return [min && `At least ${min}.`, max && `At most ${max}.`].filter(Boolean).join(" ") || undefined;
}

/** A component, a list of them, or a dynamic zone. */
export function ComponentField(props: ComponentFieldProps): ReactNode {
  const { field, path, change, Fields } = props;
  const model = useModel();
  const id = useId();
  const group = useRef<HTMLDivElement>(null);
  const { label, hint, error, className } = useFrame(props, limitsOf(field));
  const readOnly = useReadOnly(field);
  const form = use(FormContext);
  const within = useMemo(() => ({ ...form, readOnly }), [form, readOnly]);
  const items = itemsIn(props.value);
  const [closedAtFirst] = useState(() => (items.length > MOST_OPEN ? items.map(({ key }) => key) : []));
  const [added, setAdded] = useState<string>();

  const update = (next: (items: Item[]) => Item[]) => change((current) => next(itemsIn(current)));
  const labelOf = ({ uid }: Item) => componentOf(model, uid).label;

  function titleOf({ uid, values }: Item): string {
    const { fields, titleField } = componentOf(model, uid);
    const text = textIn(values[titleField ?? ""])
      .trim()
      .slice(0, LONGEST_TITLE);
    const isChoice = fields.some((one) => one.name === titleField && one.kind === "scalar" && one.enum);
    return isChoice ? capitalized(text) : text;
  }

  function add(uid: string) {
    const item = newItem(model, uid);
    setAdded(item.key);
    update((all) => [...all, item]);
  }

  function changeOf({ key }: Item, name: string): Change {
    return (next) =>
      update((all) =>
        all.map((item) =>
          item.key === key ? { ...item, values: { ...item.values, [name]: next(item.values[name]) } } : item,
        ),
      );
  }

  function remove(item: Item, index: number) {
    update((all) => all.filter(({ key }) => key !== item.key));
    group.current?.focus();
    notify({
      title: `${titleOf(item) ? quoted({ name: titleOf(item) }) : labelOf(item)} removed.`,
      action: {
        label: "Undo",
        run: () => update((all) => (field.many ? all.toSpliced(index, 0, item) : [item])),
      },
    });
  }

  const hasRoom = items.length < (field.many ? (field.max ?? Infinity) : 1);
  return (
    <div
      ref={group}
      role="group"
      tabIndex={-1}
      aria-labelledby={id}
      aria-describedby={error || hint ? `${id}-note` : undefined}
      data-refused={error && ""}
      className={`outline-none ${className ?? ""}`}
    >
      <p id={id} className="mb-1.5 text-[0.8125rem] font-medium">
        {label}
      </p>
      {items.length > 0 && (
        <SortableList
          label={label}
          entries={items}
          keyOf={(item) => item.key}
          nameOf={(item) => titleOf(item) || labelOf(item)}
          onMove={
            readOnly ? undefined : (key, to) => update((all) => moved(all, (item) => item.key === key, to))
          }
          className="space-y-2 not-last:mb-2"
        >
          {(item, controls, index) => (
            <ComponentCard
              {...controls}
              path={pathTo(path, item.key)}
              label={labelOf(item)}
              title={titleOf(item)}
              showsKind={field.components.length > 1}
              isNew={item.key === added}
              startsOpen={!closedAtFirst.includes(item.key)}
              onRemove={readOnly ? undefined : () => remove(item, index)}
            >
              <FormContext value={within}>
                <Fields
                  shape={componentOf(model, item.uid)}
                  path={pathTo(path, item.key)}
                  values={item.values}
                  changeOf={(name) => changeOf(item, name)}
                />
              </FormContext>
            </ComponentCard>
          )}
        </SortableList>
      )}
      {readOnly && items.length === 0 && <p className="text-sm text-muted">None</p>}
      {!readOnly && hasRoom && (
        <div className="flex flex-wrap gap-1 rounded-xl border border-dashed border-line-strong p-1">
          {field.components.map((uid) => (
            <Button
              key={uid}
              variant="quiet"
              icon={LuPlus}
              className="max-w-full justify-start only:grow max-sm:min-w-[45%]"
              onClick={() => add(uid)}
            >
              <span className="truncate">Add {inSentence(componentOf(model, uid).label)}</span>
            </Button>
          ))}
        </div>
      )}
      {(error || hint) && (
        <p
          id={`${id}-note`}
          role={error && "alert"}
          className={error ? "mt-1.5 text-[0.8125rem] text-danger" : "mt-1.5 text-xs text-muted"}
        >
          {error ?? hint}
        </p>
      )}
    </div>
  );
}
