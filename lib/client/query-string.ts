import qs from "qs";

const FORMAT: qs.IStringifyOptions = {
  encodeValuesOnly: true,
  // Otherwise `$eq: null` would become the empty string, and `$in: []` no filter at all.
  strictNullHandling: true,
  allowEmptyArrays: true,
};

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A query string cannot hold an empty object, so `populate: { cover: {} }` is sent as `cover: true`. */
function spellOut(query: Record<string, unknown>): Record<string, unknown> {
  const spelled = { ...query };
  for (const key of ["populate", "on"]) {
    const byName = query[key];
    if (!isObject(byName)) continue;
    const entries = Object.entries(byName).map(([name, given]) => {
      const options = isObject(given) ? spellOut(given) : given;
      return [name, isObject(options) && qs.stringify(options, FORMAT) === "" ? true : options];
    });
    spelled[key] = Object.fromEntries(entries);
  }
  return spelled;
}

export function queryString(query: object | undefined): string {
  return qs.stringify(spellOut({ ...query }), { ...FORMAT, addQueryPrefix: true });
}
