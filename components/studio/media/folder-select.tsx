import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { Folder } from "@/lib/client/studio/media-library";
import { trailTo } from "./library-query";

interface FolderSelectProps {
  label: string;
  folders: Folder[];
  /** Leaves out this folder and all inside it. */
  outside?: Folder | undefined;
  value: number | null;
  onChange: (folderId: number | null) => void;
}

export function FolderSelect({ label, folders, outside, value, onChange }: FolderSelectProps): ReactNode {
  const options = folders
    .map((folder) => ({ folder, trail: trailTo(folder, folders) }))
    .filter(({ trail }) => !trail.some(({ id }) => id === outside?.id))
    .map(({ folder, trail }) => ({
      value: String(folder.id),
      label: trail.map(({ name }) => name).join(" / "),
    }))
    .sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  return (
    <SelectField
      label={label}
      value={String(value ?? "top")}
      options={[{ value: "top", label: "Library" }, ...options]}
      onChange={(chosen) => onChange(chosen === "top" ? null : Number(chosen))}
    />
  );
}
