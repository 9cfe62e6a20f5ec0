import type { ReactNode } from "react";
import { LuChevronRight } from "react-icons/lu";
import { CheckField } from "@/components/ui/check-field";
import { SelectField, TextField } from "@/components/ui/field";
import type { ImportOptions } from "@/lib/client/studio/imports";
import { useStudio } from "../../shell/studio-context";
import { CONTROLS } from "./in-studio-words";

const FROM_THE_FILE = { value: "", label: "Tell from the file" };
const DATE_ORDERS = [
  FROM_THE_FILE,
  { value: "dmy", label: "Day first: 31/12/2026" },
  { value: "mdy", label: "Month first: 12/31/2026" },
];
const DECIMAL_MARKS = [
  FROM_THE_FILE,
  { value: "point", label: "Point: 1,234.50" },
  { value: "comma", label: "Comma: 1.234,50" },
];

interface OptionFieldsProps {
  options: ImportOptions;
  onChange: (change: ImportOptions) => void;
}

export function OptionFields({ options, onChange }: OptionFieldsProps): ReactNode {
  const collections = useStudio()
    .model.types.filter(
      ({ kind, hasRoutes, rights }) => kind === "collectionType" && hasRoutes && rights.create,
    )
    .map(({ route, pluralLabel }) => ({ value: route, label: pluralLabel }));
  const choice = (name: string) => ({
    value: String(options[name] ?? ""),
    onChange: (value: string) => onChange({ [name]: value }),
  });
  const text = (name: string) => ({
    value: String(options[name] ?? ""),
    onChange: (event: { target: HTMLInputElement }) => onChange({ [name]: event.target.value }),
  });
  const check = (name: string) => ({
    checked: options[name] === true,
    onChange: (event: { target: HTMLInputElement }) => onChange({ [name]: event.target.checked }),
  });
  return (
    <div className="space-y-3">
      <div className="grid gap-x-6 gap-y-2 sm:grid-cols-2">
        <CheckField
          label={CONTROLS["fetch-media"]}
          hint="From the sites that the content names. Otherwise no other site is contacted."
          {...check("fetchMedia")}
        />
        <CheckField
          label={CONTROLS.overwrite}
          hint="For entries that were imported before. The edits stay in their history."
          {...check("overwrite")}
        />
      </div>
      <details className="group">
        <summary className="flex h-8 w-fit cursor-pointer list-none items-center gap-2.5 rounded-md text-sm">
          <LuChevronRight aria-hidden className="size-4 text-muted group-open:rotate-90" />
          More options
        </summary>
        <div className="mt-2 grid gap-4 sm:grid-cols-2">
          <SelectField label={CONTROLS.type} options={[FROM_THE_FILE, ...collections]} {...choice("type")} />
          <TextField label={CONTROLS.sheet} placeholder="Of a workbook that has several" {...text("sheet")} />
          <SelectField label={CONTROLS["date-order"]} options={DATE_ORDERS} {...choice("dateOrder")} />
          <SelectField label={CONTROLS.decimal} options={DECIMAL_MARKS} {...choice("decimal")} />
          <TextField label={CONTROLS.encoding} placeholder="Such as windows-1250" {...text("encoding")} />
          <TextField
            label={CONTROLS["site-url"]}
            placeholder="Of a Ghost export, for its files"
            {...text("siteUrl")}
          />
        </div>
      </details>
    </div>
  );
}
