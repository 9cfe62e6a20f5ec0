import { IMAGE } from "../list-files";
import type { PostLinks } from "../post-links";
import { replaceInProse } from "./syntax";

/** Arguments by name, and by position as "0", "1" and so on. */
type Arguments = Partial<Record<string, string>>;
type Converter = (args: Arguments, links: PostLinks) => string | undefined;

/** Liquid's `{% name a %}`, Hugo's `{{< name a >}}` and Zola's `{{ name(a=1) }}`. */
const SHORTCODE = /(?:\{%-?|\{\{[<%]?)\s*(?<name>\w+)[\s(](?<args>[^{}]*?)\)?\s*(?:-?%\}\}?|\/?>?\}\})/g;
const ARGUMENT = /(?:(\w+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|([^\s,]+))/g;

export function parseArguments(text: string): Arguments {
  let position = 0;
  return Object.fromEntries(
    [...text.matchAll(ARGUMENT)].map(([, name, ...values]) => [
      name ?? position++,
      values.join("").replaceAll('\\"', '"'),
    ]),
  );
}

export function markdownImage(address: string, alt = ""): string {
  return `![${alt.replace(/[[\]]/g, "\\$&")}](${/[\s()]/.test(address) ? `<${address}>` : address})`;
}

const toPost: Converter = (args, links) => links.toPostFile(args.path ?? args[0] ?? "");

function figure({ src, alt, link, title, caption, attr }: Arguments): string | undefined {
  if (!src) return undefined;
  const picture = markdownImage(src, alt ?? caption ?? title);
  const legend = [title, caption, attr].filter(Boolean).join(" · ");
  return (link ? `[${picture}](${link})` : picture) + (legend && `\n*${legend}*`);
}

/** No generator has such a tag built in, but with a picture's path it can mean only one thing. */
function image({ 0: first, 1: second, ...args }: Arguments): string | undefined {
  const src = args.src ?? args.path ?? first ?? "";
  return IMAGE.test(src) ? figure({ alt: second, ...args, src }) : undefined;
}

/** A player would run another site's script, so an embed becomes a link. */
function embed(label: string, prefix: string): Converter {
  return (args) => {
    const id = args.id ?? args[0] ?? "";
    return /^[\w-]+$/.test(id) ? `[${args.title ?? label}](${prefix}${id})` : undefined;
  };
}

const converters: Record<string, Converter> = {
  post_url: toPost,
  ref: toPost,
  relref: toPost,
  // Jekyll serves any file that it does not convert at that file's own path.
  link: (args, links) =>
    toPost(args, links) ?? args[0]?.match(/^\/?((?!_)\S+\.(?!md$|markdown$)\w+)$/)?.[1]?.replace(/^/, "/"),
  figure,
  image,
  img: image,
  youtube: embed("Watch on YouTube", "https://www.youtube.com/watch?v="),
  vimeo: embed("Watch on Vimeo", "https://vimeo.com/"),
  gist({ 0: first = "", 1: second }) {
    const path = /\/|^[\da-f]{7,}$/.test(first) ? first : `${first}/${second}`;
    return /^([\w-]+\/)?[\da-f]+$/.test(path) ? `[See the gist](https://gist.github.com/${path})` : undefined;
  },
};

/** Converts the generators' built-in tags. A blog's own, whose meaning only its theme knows, stay. */
export function convertShortcodes(markdown: string, links: PostLinks): string {
  return replaceInProse(markdown, SHORTCODE, ({ name = "", args = "" }) =>
    Object.hasOwn(converters, name) ? converters[name]?.(parseArguments(args), links) : undefined,
  );
}
