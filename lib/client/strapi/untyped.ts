// Strapi's own declarations leave these values open, so projects use them without a check or a cast.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

export type UntypedRecord = Record<string, Untyped>;
