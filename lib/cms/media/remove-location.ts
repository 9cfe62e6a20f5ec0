import { readFile, writeFile } from "node:fs/promises";
import { crc32 } from "node:zlib";

const GPS_TAG = 0x8825;
const ENTRY_BYTES = 12;
/** The size of one value of each TIFF type, by the type's number. */
const VALUE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
const XMP_PLACE = /[\w-]{1,32}:Gps\w{1,32}="[^"<]*"|<([\w-]{1,32}:Gps\w{1,32})>[^<]*<\/\1>/gi;

/** Empties the GPS directory and what it points at. Nothing moves, so every other offset still holds. */
function blankExif(exif: Buffer): Buffer {
  const copy = Buffer.from(exif);
  const tiff = copy.subarray(copy.toString("latin1", 0, 4) === "Exif" ? 6 : 0);
  const isLittleEndian = tiff.toString("latin1", 0, 2) === "II";
  const read = (at: number, bytes: number): number =>
    at + bytes > tiff.length ? 0 : tiff[isLittleEndian ? "readUIntLE" : "readUIntBE"](at, bytes);
  const entriesOf = (directory: number): number[] =>
    Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + index * ENTRY_BYTES);
  const blank = (at: number, bytes: number): unknown => tiff.subarray(at, at + bytes).fill(0);

  const pointer = entriesOf(read(4, 4)).find((entry) => read(entry, 2) === GPS_TAG);
  const directory = pointer && read(pointer + 8, 4);
  if (!directory) return copy;
  // The standard has 32 tags, so more are a damaged file's.
  const entries = entriesOf(directory).slice(0, 64);
  for (const entry of entries) {
    const bytes = (VALUE_BYTES[read(entry + 2, 2)] ?? 0) * read(entry + 4, 4);
    if (bytes > 4) blank(read(entry + 8, 4), bytes);
  }
  blank(directory, 2 + entries.length * ENTRY_BYTES);
  return copy;
}

function blankXmp(xmp: Buffer): Buffer {
  const blanked = xmp.toString("latin1").replace(XMP_PLACE, (place) => " ".repeat(place.length));
  return Buffer.from(blanked, "latin1");
}

/** Compressed XMP cannot be edited in place, so with `dropXmp` it becomes an empty chunk that readers skip. */
function mendChunks(png: Buffer, dropXmp: boolean): void {
  for (let at = 8; at + 12 <= png.length; at += 12 + png.readUInt32BE(at)) {
    const end = at + 8 + png.readUInt32BE(at);
    if (end + 4 > png.length) return;
    const chunk = png.subarray(at + 4, end);
    if (dropXmp && /^[zi]TXtXML:com\.adobe\.xmp/.test(chunk.toString("latin1", 0, 32)))
      chunk.fill(0).write("voId");
    png.writeUInt32BE(crc32(chunk), end);
  }
}

/**
 * Removes where a photo was taken, which would be public with it. The picture is not encoded again, and
 * keeps its size in bytes, its orientation, its colours and its credits.
 */
export async function removeLocation(
  path: string,
  { exif, xmp, format }: { exif?: Buffer; xmp?: Buffer; format: string },
): Promise<void> {
  const changes = [
    exif && { before: exif, after: blankExif(exif) },
    xmp && { before: xmp, after: blankXmp(xmp) },
  ].flatMap((change) => (change && !change.before.equals(change.after) ? change : []));
  if (changes.length === 0) return;

  const file = await readFile(path);
  for (const { before, after } of changes) {
    // The reader may have put a label of six bytes before what the file holds.
    const at = file.indexOf(before.subarray(6));
    if (at >= 0) after.copy(file, at, 6);
  }
  if (format === "png")
    mendChunks(
      file,
      changes.some(({ before, after }) => before === xmp && !file.includes(after)),
    );
  await writeFile(path, file);
}
