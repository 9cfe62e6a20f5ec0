/** Keeps what is compiled from a part of a query for as long as that part lives, once for each `variant`. */
export function compiledOnce<Owner extends object, Compiled>(): (
  owner: Owner,
  variant: string,
  compile: () => Compiled,
) => Compiled {
  const kept = new WeakMap<Owner, Map<string, Compiled>>();
  return (owner, variant, compile) => {
    let variants = kept.get(owner);
    if (!variants) kept.set(owner, (variants = new Map()));
    let compiled = variants.get(variant);
    if (compiled === undefined) variants.set(variant, (compiled = compile()));
    return compiled;
  };
}
