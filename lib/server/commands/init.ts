import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import manifest from "@/package.json";
import { writeStarter } from "../starter/write-starter";
import type { Cli } from "./command";

function nextSteps(folder: string, from: string): string[] {
  const isInstalled = existsSync(join(folder, "node_modules", manifest.name));
  return [
    ...(folder === from ? [] : [`cd ${JSON.stringify(relative(from, folder))}`]),
    ...(isInstalled ? [] : ["npm install <Masthead's tarball or git address>"]),
    "npm run dev",
  ];
}

export function addInitCommand({ program, resolvePath }: Cli): void {
  program
    .command("init")
    .description("write a starter project; replaces no file")
    .argument("[dir]", "the folder, which is made if it is missing", ".")
    .action(async (dir: string) => {
      const folder = resolvePath(dir);
      const { written, kept } = await writeStarter(folder);
      const lines = [...written.map((path) => `wrote ${path}`), ...kept.map((path) => `kept  ${path}`)];
      console.log(`${lines.join("\n")}\n\nNext:\n  ${nextSteps(folder, resolvePath(".")).join("\n  ")}`);
    });
}
