/** The `strapi` of the project that was loaded last, which is as untyped as a project's own code. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function strapiOf(): any {
  return Reflect.get(globalThis, "strapi");
}
