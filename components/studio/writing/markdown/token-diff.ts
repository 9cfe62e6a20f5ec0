import { diffArrays } from "diff";

/** Puts `text` in place of a range of tokens. */
export interface Change {
  from: number;
  to: number;
  text: string;
}

/** A diff takes the square of this in time. Past it, all that lies between the common ends counts as changed. */
const MOST_EDITS = 600;

export function tokensOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+| +|-+|[^]/gu) ?? [];
}

function placesOf(tokens: string[], word: string | undefined): number[] {
  return tokens.flatMap((token, index) => (token === word ? [index] : []));
}

/** A word near the middle that both sides have equally often, and so almost surely at the same point. */
function commonPoint(base: string[], other: string[]): [inBase: number, inOther: number] | undefined {
  const middle = Math.floor(base.length / 2);
  for (let index = middle; index < middle + 20; index++) {
    if (!/\p{L}/u.test(base[index] ?? "")) continue;
    const [ours, theirs] = [placesOf(base, base[index]), placesOf(other, base[index])];
    if (ours.length === theirs.length) return [index, theirs[ours.indexOf(index)] ?? 0];
  }
  return undefined;
}

export function changesBetween(base: string[], other: string[], offset = 0): Change[] {
  const shortest = Math.min(base.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shortest && base[head] === other[head]) head++;
  while (head + tail < shortest && base.at(-1 - tail) === other.at(-1 - tail)) tail++;
  const [removed, added] = [base.slice(head, base.length - tail), other.slice(head, other.length - tail)];
  let at = offset + head;

  // A long list or table is halved until its pieces are quick to compare.
  const point = removed.length > MOST_EDITS / 2 && commonPoint(removed, added);
  if (point) {
    return [
      ...changesBetween(removed.slice(0, point[0]), added.slice(0, point[1]), at),
      ...changesBetween(removed.slice(point[0]), added.slice(point[1]), at + point[0]),
    ];
  }

  const parts = diffArrays(removed, added, { maxEditLength: MOST_EDITS });
  if (!parts) return [{ from: at, to: at + removed.length, text: added.join("") }];
  return parts.flatMap((part) => {
    const from = at;
    if (!part.added) at += part.count;
    return part.added || part.removed ? [{ from, to: at, text: part.added ? part.value.join("") : "" }] : [];
  });
}
