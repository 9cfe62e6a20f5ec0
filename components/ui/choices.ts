export function keysOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return Object.keys(record) as Key[];
}

/** A table of choices as a select or a group of radio buttons takes it. */
export function optionsOf<Value extends string>(
  choices: Record<Value, { label: string; hint?: string }>,
): { value: Value; label: string; hint?: string }[] {
  return keysOf(choices).map((value) => ({ ...choices[value], value }));
}
