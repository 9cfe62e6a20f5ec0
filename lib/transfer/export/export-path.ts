import { recordAudit, type Context } from "@/lib/cms";
import { writeFolder } from "../folder/write-folder";
import { tableExporter } from "../tables/export/export-table";
import type { Exported, Exporter, ExportOptions } from "./exporter";

/** The first that takes a path writes it. Any other path becomes a folder of Markdown. */
const exporters: Exporter[] = [tableExporter];

export async function exportPath(ctx: Context, path: string, options: ExportOptions = {}): Promise<Exported> {
  const write = exporters.find((exporter) => exporter.takes(path))?.write ?? writeFolder;
  const exported = await write(ctx, path, options);
  await recordAudit(ctx, { action: "export.write", subject: exported.format, details: exported.counts });
  return exported;
}

export function describeExport({ format, counts, notes }: Exported, path: string): string {
  const lines = Object.entries(counts).map(([type, count]) => `  ${type}: ${count}`);
  return [...notes, `Exported as ${format} to ${path}`, ...lines].join("\n");
}
