import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText } from "./decode-text";

const TEXT = "title: Café “crème” – 5 €\nline two\n";

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["utf-16le", false],
  ["utf-16be", false],
  ["utf-32le", true],
])("%s (byte-order mark: %s) is read without a guess", (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toEqual({ text: TEXT });
});

test.each(["\r\n", "\r", "\r\r\n"])("the line ending %j becomes a newline", (ending) => {
  expect(decodeText(Buffer.from(TEXT.replaceAll("\n", ending))).text).toBe(TEXT);
});

test.each([
  ["windows-1252", TEXT],
  ["windows-1250", "Zażółć gęślą jaźń, to jest bardzo dobry dzień i nie ma się czego bać."],
  ["windows-1251", "Привет, мир. Это мой первый пост в этом блоге."],
  ["Shift_JIS", "こんにちは、世界。これは最初の投稿です。"],
])("%s is guessed, and said to be", (encoding, text) => {
  expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, guessed: encoding });
});

test("a named encoding settles a legacy file, and leaves a Unicode one alone", () => {
  expect(decodeText(iconv.encode("ő", "windows-1250"), "windows-1250")).toEqual({ text: "ő" });
  expect(decodeText(Buffer.from("ő"), "windows-1250")).toEqual({ text: "ő" });
});

test("one stray byte does not spoil a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from("Größe, Zoë"), Buffer.from([0x92]), Buffer.from("s")]);
  expect(decodeText(bytes)).toEqual({ text: "Größe, Zoë’s", guessed: "UTF-8 mixed with windows-1252" });
});

test("binary data is refused", () => {
  expect(() => decodeText(Buffer.from("89504e470d0a1a0a0000000d", "hex"))).toThrow("binary data");
});
