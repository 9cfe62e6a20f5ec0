import { basename } from "node:path";
import type { ContentType } from "@/lib/cms";
import { ImportError } from "../import-error";
import type { Finish, Item, Reader, Run } from "../reader";
import { isTable, openTable } from "./formats/open-table";
import { quoted, type Row, type Table } from "./formats/table";
import { Columns } from "./rows/columns";
import { Identities } from "./rows/identities";
import { itemOf } from "./rows/row-items";
import { RowView, TIMESTAMPS } from "./rows/row-view";
import { entriesOf, surveyTable } from "./survey";
import { TableFiles } from "./table-files";
import { typeToFill } from "./type-named";
import { Values } from "./values/values";

function observe(view: RowView): void {
  const { values, chosen, row } = view;
  for (const [target, column] of chosen) {
    const isMoment = [...TIMESTAMPS, "published"].some((fact) => fact === target);
    const type =
      typeof target !== "string" && target.kind === "scalar" ? target.type : isMoment && "datetime";
    if (type) values.observe({ origin: row.origin, column }, type, row.cells.get(column));
  }
}

function checkFit(type: ContentType, columns: Columns, names: string[]): void {
  if (names.some((name) => typeof columns.targetOf(name) === "object")) return;
  const fields = type.attributes.map(({ name }) => name).join(", ");
  throw new ImportError(
    `None of its columns (${names.slice(0, 12).map(quoted).join(", ")}) is a field of ${type.route}: ${fields}. Name the columns in a header row, or pass another --type.`,
  );
}

async function columnsOf(table: Table): Promise<string[] | undefined> {
  if (table.columns) return table.columns;
  const names = new Set<string>();
  let rows = 0;
  for await (const { cells } of entriesOf(table)) {
    for (const name of cells.keys()) names.add(name);
    if (++rows === 100) break;
  }
  return rows > 0 ? [...names] : undefined;
}

async function read(path: string, run: Run): Promise<void> {
  const type = typeToFill(run.ctx, run.options.type, `${basename(path)} does not say what its rows are.`);
  const columns = new Columns(type);
  const knows = (column: string): boolean => columns.targetOf(column) !== undefined;
  const table = await openTable(path, { name: type.route, knows }, run.options);
  const names = await columnsOf(table);
  if (names) checkFit(type, columns, names);

  const values = new Values(run, table);
  const identities = new Identities(run, type);
  const fixed = table.columns && columns.choose(table.columns);
  const viewOf = (row: Row): RowView => new RowView(row, fixed ?? columns.choose(row.cells.keys()), values);
  const total = await surveyTable(run, table, (row) => {
    const view = viewOf(row);
    observe(view);
    identities.observe(view);
    return view.chosen.values();
  });
  if (type.kind === "singleType" && total > 2)
    throw new ImportError(`${type.route} is one entry, but the file has ${total}.`);
  values.settle();
  await identities.recall();

  const setting = { run, type, identities, files: new TableFiles(run, path) };
  const steps: Finish[] = [];
  async function* items(): AsyncGenerator<Item> {
    let done = 0;
    for await (const row of entriesOf(table)) {
      run.progress(++done, total);
      const made = await itemOf(setting, viewOf(row)).catch((error: unknown) =>
        run.refuse(row.origin, error),
      );
      if (made?.finish) steps.push(made.finish);
      if (made) yield made.item;
    }
  }
  await run.load(items());
  await run.finish(steps);
}

/** Reads rows into whichever type `--type` names. */
export const tableReader: Reader = {
  format: "table",
  reads: "CSV, TSV, xlsx, JSON and JSON Lines, with --type",
  recognises: isTable,
  read,
};
