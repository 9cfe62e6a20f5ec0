import { recordAudit, type Context } from "@/lib/cms";
import type { Exported, ExportOptions } from "./exported";

export async function exportPath(ctx: Context, path: string, options: ExportOptions = {}): Promise<Exported> {
  // Loaded late, since a server never exports.
  const write = /\.(csv|json)$/i.test(path)
    ? (await import("../tables/export/export-table")).exportTable
    : (await import("../folder/write-folder")).writeFolder;
  const exported = await write(ctx, path, options);
  await recordAudit(ctx, { action: "export.write", subject: exported.format, details: exported.counts });
  return exported;
}

export function describeExport({ format, counts, notes }: Exported, path: string): string {
  const lines = Object.entries(counts).map(([type, count]) => `  ${type}: ${count}`);
  return [...notes, `Exported as ${format} to ${path}`, ...lines].join("\n");
}
