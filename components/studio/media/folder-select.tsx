import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { Folder } from "@/lib/client/studio/media-library";
import { folderPath, trailTo } from "./library-query";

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
    .filter((folder) => !trailTo(folder, folders).some(({ id }) => id === outside?.id))
    .map((folder) => ({ value: String(folder.id), label: folderPath(folder, folders) }))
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
