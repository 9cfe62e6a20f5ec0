import clsx from "clsx";
import type { ReactNode } from "react";
import { CheckField } from "@/components/ui/check-field";
import type { Action, TypeModel } from "@/lib/client";
import type { GrantLevel, Right } from "@/lib/client/studio/administration";
import { useModel } from "../../content/model-context";
import { FILE_UID } from "../../media/file-facts";
import { actionLabel, groupTitle } from "./route-labels";

const COLUMNS: Record<Action, string> = {
  find: "List",
  findOne: "Read",
  create: "Create",
  readDrafts: "See drafts",
  update: "Edit",
  publish: "Publish",
  bin: "Bin",
  readBin: "See bin",
  restore: "Restore",
  purge: "Purge",
};

const LEVELS: Record<GrantLevel, string> = { none: "None", own: "Own", all: "All" };

interface Grants {
  levelOf: (right: Right) => GrantLevel;
  isLocked: (right: Right) => boolean;
  onChange: (right: Right, level: GrantLevel) => void;
}

function checkboxOf(right: Right, { levelOf, isLocked, onChange }: Grants) {
  const checked = levelOf(right) !== "none";
  return { checked, disabled: isLocked(right), onChange: () => onChange(right, checked ? "none" : "all") };
}

function Cell({ label, right, grants }: { label: string; right: Right; grants: Grants }) {
  if (!right.levels.includes("own")) {
    return (
      <label className="grid h-9 place-items-center">
        <input
          type="checkbox"
          aria-label={label}
          className="size-4 accent-accent"
          {...checkboxOf(right, grants)}
        />
      </label>
    );
  }
  const level = grants.levelOf(right);
  const tone = {
    none: "bg-surface text-muted",
    own: "bg-warning-soft text-warning",
    all: "bg-accent-soft text-accent",
  }[level];
  return (
    <select
      aria-label={label}
      value={level}
      disabled={grants.isLocked(right)}
      onChange={({ target }) => grants.onChange(right, target.value as GrantLevel)}
      className={clsx(
        "h-7 w-13 appearance-none rounded-md border border-line text-center text-xs font-medium enabled:cursor-pointer enabled:hover:border-line-strong",
        tone,
      )}
    >
      {right.levels.map((value) => (
        <option key={value} value={value}>
          {LEVELS[value]}
        </option>
      ))}
    </select>
  );
}

function TypeTable({ types, rights, grants }: { types: TypeModel[]; rights: Right[]; grants: Grants }) {
  const columns = Object.entries(COLUMNS).filter(([action]) =>
    rights.some((right) => right.action === action),
  );
  return (
    <div role="group" aria-label="Rights by content type" tabIndex={0} className="relative overflow-x-auto">
      <table className="w-full text-center text-sm">
        <thead>
          <tr className="h-9 border-b border-line text-xs whitespace-nowrap text-muted *:px-1 *:font-medium">
            <th className="sticky left-0 bg-surface text-left">Content</th>
            {columns.map(([action, label]) => (
              <th key={action} className="w-19 min-w-12">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {types.map(({ uid, pluralLabel }) => (
            <tr key={uid} className="h-10 border-b border-line *:px-1 hover:*:bg-sunken">
              <th
                scope="row"
                title={pluralLabel}
                className="sticky left-0 max-w-32 min-w-24 truncate bg-surface text-left font-medium"
              >
                {pluralLabel}
              </th>
              {columns.map(([action, label]) => {
                const right = rights.find((one) => one.group === uid && one.action === action);
                return (
                  <td key={action}>
                    {right && <Cell label={`${pluralLabel}: ${label}`} right={right} grants={grants} />}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A table of content types by action, and under it the rights that are about no type. */
export function RightsMatrix({ rights, ...grants }: { rights: Right[] } & Grants): ReactNode {
  const types = useModel()
    .types.filter(({ uid, hasRoutes }) => hasRoutes || uid === FILE_UID)
    .toSorted((a, b) => a.pluralLabel.localeCompare(b.pluralLabel, "en"));
  const inTable = rights.filter(
    ({ group, action }) => Object.hasOwn(COLUMNS, action) && types.some(({ uid }) => uid === group),
  );
  const others = rights.filter((right) => !inTable.includes(right));
  return (
    <>
      <TypeTable
        types={types.filter(({ uid }) => inTable.some(({ group }) => group === uid))}
        rights={inTable}
        grants={grants}
      />
      <div className="mt-6 gap-x-8 @lg:columns-2 @2xl:columns-3">
        {[...new Set(others.map(({ group }) => group))].map((group) => (
          <fieldset key={group} className="min-w-0 break-inside-avoid pb-5">
            <legend className="mb-1 text-[0.8125rem] font-medium wrap-anywhere">{groupTitle(group)}</legend>
            {others
              .filter((right) => right.group === group)
              .map((right) => (
                <CheckField
                  key={right.key}
                  label={actionLabel(right)}
                  title={right.key}
                  {...checkboxOf(right, grants)}
                />
              ))}
          </fieldset>
        ))}
      </div>
    </>
  );
}
