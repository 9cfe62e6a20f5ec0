import { readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { uploadFile } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";

const LATITUDE = 4711;
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLongitude="8,15E" exif:ExifVersion="0232">
  <exif:GPSLatitude>47,11N</exif:GPSLatitude></rdf:Description></rdf:RDF></x:xmpmeta>`;

test.each(["jpeg", "png", "webp", "avif"] as const)(
  "a %s photo loses its location, and nothing else",
  async (format) => {
    const { ctx, api } = await createTestSite();
    const content = await sharp({ create: { width: 30, height: 20, channels: 3, background: "teal" } })
      .withExif({
        IFD0: { Copyright: "The photographer" },
        IFD3: { GPSLatitudeRef: "N", GPSLatitude: `51/1 30/1 ${LATITUDE}/100` },
      })
      .withXmp(XMP)
      .toFormat(format)
      .toBuffer();
    const { url } = await uploadFile(ctx, { name: "photo", content });
    const served = Buffer.from(await (await api.fetch(new Request(`http://127.0.0.1${url}`))).arrayBuffer());

    const holdsLatitude = (exif: Buffer) =>
      exif.includes(Buffer.from(new Uint32Array([LATITUDE, 100]).buffer));
    const [before, after] = await Promise.all([content, served].map((bytes) => sharp(bytes).metadata()));
    expect([holdsLatitude(before.exif), holdsLatitude(after.exif)]).toEqual([true, false]);
    expect(String(after.exif)).toContain("The photographer");
    expect([String(before.xmp).includes("GPS"), String(after.xmp).includes("GPS")]).toEqual([true, false]);
    expect(served.length).toBe(content.length);
    expect(await sharp(served).raw().toBuffer()).toEqual(await sharp(content).raw().toBuffer());
  },
);

test("a file's name stays text: it chooses no path, and reaches no header", async () => {
  const { ctx, anonymous, dataDir } = await createTestSite();
  const names = [
    "../../up.txt",
    "..\\up.txt",
    'a"\r\nSet-Cookie: b=c.txt',
    "<script>.h tml",
    "a.txt/../..",
    "\u202etxt.exe",
    ".",
  ];
  for (const name of names) {
    const file = await uploadFile(ctx, { name, content: Buffer.from("text") });
    expect(file).toMatchObject({ name, url: expect.stringMatching(/^\/uploads\/\w+(\.\w+)?$/) });
    const { body, headers } = await anonymous.get(String(file.url));
    expect([body, headers.get("content-type"), headers.has("set-cookie")]).toEqual([
      "text",
      "text/plain",
      false,
    ]);
  }
  expect(readdirSync(join(dataDir, "uploads")).filter((name) => !name.startsWith("."))).toHaveLength(
    names.length,
  );
});
