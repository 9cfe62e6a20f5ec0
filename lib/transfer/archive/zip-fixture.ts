import { crc32, deflateRawSync } from "node:zlib";

function fields(...values: [bytes: 2 | 4, value: number][]): Buffer {
  const written = values.map(([bytes, value]) => {
    const field = Buffer.alloc(bytes);
    field.writeUIntLE(value, 0, bytes);
    return field;
  });
  return Buffer.concat(written);
}

/** For tests: a zip archive of these files, all with one Unix mode. */
export function zipOf(files: Record<string, string | Buffer>, mode = 0o100644): Buffer {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(plain);
    const sizes = fields([4, crc32(plain)], [4, packed.length], [4, plain.length], [2, name.length], [2, 0]);
    const common = Buffer.concat([fields([2, 20], [2, 0x800], [2, 8], [4, 0]), sizes]);
    const body = Buffer.concat([fields([4, 0x04034b50]), common, name, packed]);
    const place = fields([2, 0], [4, 0], [2, 0], [2, mode], [4, offset]);
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 0x314]), common, place, name]));
    bodies.push(body);
    offset += body.length;
  }
  const [listing, count] = [Buffer.concat(directory), directory.length];
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...bodies, listing, end]);
}
