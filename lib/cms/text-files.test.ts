import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readConfigFile } from "./text-files";

const TEXT = "PORT=1\r\nHOST=é\r\n";

function read(bytes: Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), "masthead-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, ".env"), bytes);
  return readConfigFile(join(folder, ".env"));
}

test("a file saved on Windows reads the same, with or without its mark", () => {
  for (const text of [TEXT, `\uFEFF${TEXT}`]) {
    const utf16 = Buffer.from(text, "utf16le");
    for (const bytes of [Buffer.from(text), utf16, Buffer.from(utf16).swap16()])
      expect(read(bytes)).toBe("PORT=1\nHOST=é\n");
  }
});

test("a file in a code page is refused by its line", () => {
  expect(() => read(Buffer.from(TEXT, "latin1"))).toThrow(".env:2: this line is not in UTF-8");
});
