// Measures the website with its sample content: the cache's rate, first-load JavaScript, and Lighthouse's scores.
// Usage: npm run bench:pages [-- rate scripts lighthouse]. It exits with 1 if a target is missed.
import { buildAll } from "../lib/prepare.mjs";

const PARTS = ["rate", "scripts", "lighthouse"];
const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!asked.every((part) => PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(", ")}.`);
  process.exit(2);
}

await buildAll();
for (const part of asked) {
  const { measure } = await import(`./pages/${part}.mjs`);
  const rows = await measure();
  console.table(Object.fromEntries(rows.map(({ name, ...figures }) => [name, figures])));
  if (rows.some(({ met }) => met === false)) process.exitCode = 1;
}
