import { declaredName, type Stored } from "../stored-model";

interface Likeness<Thing> {
  /** The data of one can serve as the other's, as it is. */
  same(stored: Thing, wanted: Thing): boolean;
  /** The data of one may convert to the other's. */
  akin(stored: Thing, wanted: Thing): boolean;
}

/** `renamedFrom` may give a uid whole, or only its last part. */
function answersTo(name: string, asked: string): boolean {
  return name === asked || name.endsWith(`.${asked}`);
}

function wasOnce(thing: Stored, names: readonly string[]): boolean {
  return thing.formerly.some((former) =>
    names.some((name) => answersTo(former, name) || answersTo(name, former)),
  );
}

/** Finds, for each type or field of the schemas, the stored one whose data it continues. */
export function match<Thing extends Stored>(
  stored: readonly Thing[],
  wanted: readonly Thing[],
  { same, akin }: Likeness<Thing>,
): Map<Thing, Thing> {
  const namesakes = ({ name }: Thing): Thing[] => stored.filter((other) => declaredName(other) === name);

  /** A `renamedFrom` counts once, so that it can stay in the schema after its old name is used again. */
  const renamed = (old: Thing, thing: Thing): boolean =>
    thing.formerly.some((name) => name !== thing.name && answersTo(declaredName(old), name)) &&
    !namesakes(thing).some((other) => wasOnce(other, thing.formerly)) &&
    akin(old, thing);

  /** An older branch has both the field that was renamed and the one whose name it took. */
  const renamedOverAnother = (old: Thing, thing: Thing): boolean =>
    !old.retired &&
    wasOnce(old, [thing.name]) &&
    namesakes(thing).length === 0 &&
    wanted.some(({ name, formerly }) => name === old.name && formerly.length === 0) &&
    namesakes(old).some((other) => other.retired && same(other, old)) &&
    akin(old, thing);

  const rules: ((old: Thing, thing: Thing) => boolean)[] = [
    renamed,
    renamedOverAnother,
    // Before a conversion, so that a retired field returns in place of a namesake of another type.
    (old, thing) => declaredName(old) === thing.name && same(old, thing),
    (old, thing) => old.name === thing.name && !old.retired && akin(old, thing),
    (old, thing) => wasOnce(old, [thing.name, ...thing.formerly]) && (old.retired ? same : akin)(old, thing),
  ];

  const free = stored.toSorted((a, b) => Number(a.retired) - Number(b.retired));
  const matches = new Map<Thing, Thing>();
  for (const rule of rules) {
    for (const thing of wanted.filter((thing) => !matches.has(thing))) {
      const index = free.findIndex((old) => rule(old, thing));
      for (const old of index < 0 ? [] : free.splice(index, 1)) matches.set(thing, old);
    }
  }
  return matches;
}

/** The names that a type or field has had, once it goes from `old` to `wanted`. */
export function formerNames(old: Stored | undefined, wanted: Stored): string[] {
  const names = new Set([...(old ? [...old.formerly, declaredName(old)] : []), ...wanted.formerly]);
  names.delete(wanted.name);
  return [...names];
}

/**
 * Answers a function that leaves a retired name as it is, unless one of `wanted` needs it. SQLite
 * ignores the case of names, so this does too.
 */
export function settingAside(stored: readonly string[], wanted: readonly string[]): (name: string) => string {
  const needed = new Set(wanted.map((name) => name.toLowerCase()));
  const used = new Set(stored.map((name) => name.toLowerCase()));
  return (name) => {
    if (!needed.has(name.toLowerCase())) return name;
    let count = 1;
    while (used.has(`${name}~${count}`.toLowerCase())) count += 1;
    used.add(`${name}~${count}`.toLowerCase());
    return `${name}~${count}`;
  };
}
