import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./run.mjs";

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(inputs, salt) {
  const hash = createHash("sha256").update(salt);
  for (const file of inputs.flatMap((input) => filesUnder(join(root, input)))) {
    if (!/\.test\.tsx?$/.test(file)) hash.update(relative(root, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** Calls `make` unless the folder `output` was made, to the end, from these very inputs. */
export async function whenChanged({ inputs, output, salt = "" }, make) {
  const stamp = join(root, output, ".made-from");
  const current = fingerprint(inputs, salt);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, current);
}
