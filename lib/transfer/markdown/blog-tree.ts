import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { extname, isAbsolute, join, relative, sep } from "node:path";
import { ImportError } from "../import-error";
import { decodeText } from "../text/decode-text";
import { isData, parseData, type Data } from "./fields";

/** Nothing for a path that leads nowhere, whatever the cause: a post can name anything. */
export function inspect(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A blog's folder tree, by paths from its root with `/` between names. It gives no way out of the tree. */
export class BlogTree {
  constructor(
    /** Absolute, and free of symbolic links. */
    readonly root: string,
  ) {}

  pathOf(absolute: string): string {
    return relative(this.root, absolute).split(sep).join("/");
  }

  /** Where the file really is, if it exists and neither `..` nor a symbolic link takes it outside. */
  locate(path: string): string | undefined {
    const absolute = join(this.root, path);
    if (!this.holds(absolute) || !inspect(absolute)?.isFile()) return undefined;
    const real = realpathSync(absolute);
    return this.holds(real) ? real : undefined;
  }

  /** The first of these YAML, TOML or JSON files that exists. */
  readData(...paths: string[]): Data | undefined {
    const path = paths.find((candidate) => this.locate(candidate));
    if (!path) return undefined;
    const extension = extname(path).slice(1);
    try {
      const { text } = decodeText(readFileSync(join(this.root, path)));
      const data = parseData(text, extension === "toml" || extension === "json" ? extension : "yaml");
      return isData(data) ? data : {};
    } catch (error) {
      // Settings can mark posts as drafts, so reading on without them could publish those.
      const [cause] = (error as Error).message.split(/:?\n/);
      throw new ImportError(`The settings in ${join(this.root, path)} cannot be read: ${cause}.`);
    }
  }

  private holds(absolute: string): boolean {
    const path = relative(this.root, absolute);
    return path.split(sep)[0] !== ".." && !isAbsolute(path);
  }
}
