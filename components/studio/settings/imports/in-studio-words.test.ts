import { expect, test } from "vitest";
import { inStudioWords } from "./in-studio-words";

test.each([
  ["Which? Pass --date-order dmy or --date-order mdy.", "Which? Set “Dates”."],
  ["If that is wrong, pass --decimal comma.", "If that is wrong, set “Decimal mark”."],
  ["Pass --type with one of: tags.", "Set “Rows go into” to one of: tags."],
  ["--overwrite updates it.", "“Overwrite edits made here” updates it."],
  [
    "They come with --uploads or --fetch-media",
    "They come with the command’s --uploads or “Download images and files”",
  ],
  ["That --key does not open it.", "That key does not open it."],
  ["a--type.png has no closing --- line.", "a--type.png has no closing --- line."],
])("%s", (message, expected) => {
  expect(inStudioWords(message)).toBe(expected);
});
