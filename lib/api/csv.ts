import { CSV_START, csvLine } from "@/lib/cms";

/** A download that takes its rows only as fast as the caller reads them. */
export function csvResponse(
  filename: string,
  header: readonly string[],
  rows: AsyncIterable<readonly unknown[]>,
): Response {
  const remaining = rows[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(encoder.encode(CSV_START + csvLine(header))),
    async pull(stream) {
      const next = await remaining.next();
      if (next.done) stream.close();
      else stream.enqueue(encoder.encode(csvLine(next.value)));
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
