/** The label of the form's control for each flag that has one. */
export const CONTROLS = {
  type: "Rows go into",
  sheet: "Sheet",
  "date-order": "Dates",
  decimal: "Decimal mark",
  encoding: "Encoding",
  "site-url": "Old site’s address",
  "fetch-media": "Download images and files",
  overwrite: "Overwrite edits made here",
};

const REWORDINGS: [RegExp, string][] = [
  [/(--date-order|--decimal) (dmy|mdy|point|comma)( or \1 \w+)?/g, "$1"],
  [/pass another --type/g, "change --type"],
  [/Pass --type with/g, "Set --type to"],
  [/Pass(?= --)/g, "Set"],
  [/pass(?= --)/g, "set"],
  [/--fetch-media was not given/g, "--fetch-media was not ticked"],
  [/, as --key\b/g, ""],
  [/That --key\b/g, "That key"],
  [/(the )?(--(uploads|project|write-schemas))\b/g, "the command’s $2"],
];

/** Imports word their messages for the command line. This names the form's controls in place of flags. */
export function inStudioWords(message: string): string {
  return REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message).replace(
    /(?<=^|\s)--([a-z-]+)/g,
    (flag, name: keyof typeof CONTROLS) => (Object.hasOwn(CONTROLS, name) ? `“${CONTROLS[name]}”` : flag),
  );
}
