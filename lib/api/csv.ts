// Excel reads a file without this mark in the machine's own code page.
const BYTE_ORDER_MARK = "\uFEFF";
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. A number is left as one. */
function cell(value: unknown): string {
  if (typeof value === "number") return String(value);
  const text = String(value ?? "");
  return text && `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

function line(values: readonly unknown[]): string {
  return `${values.map(cell).join(",")}\r\n`;
}

/** A download that takes its rows only as fast as the caller reads them. */
export function csvResponse(
  filename: string,
  header: readonly string[],
  rows: AsyncIterable<readonly unknown[]>,
): Response {
  const remaining = rows[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(encoder.encode(BYTE_ORDER_MARK + line(header))),
    async pull(stream) {
      const next = await remaining.next();
      if (next.done) stream.close();
      else stream.enqueue(encoder.encode(line(next.value)));
    },
  });
  return new Response(body, {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="${filename}"`,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
