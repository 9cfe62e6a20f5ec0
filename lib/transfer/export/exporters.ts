import { writeFolder } from "../folder/write-folder";
import { tableExporter } from "../tables/export/export-table";
import type { Exporter } from "./exporter";

const exporters: Exporter[] = [tableExporter];

/** The first that takes a path writes it. Any other path becomes a folder of Markdown. */
export function writerFor(path: string): Exporter["write"] {
  return exporters.find((exporter) => exporter.takes(path))?.write ?? writeFolder;
}
