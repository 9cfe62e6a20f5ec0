// React escapes every `<` in a text or an attribute, so these match nothing that an author wrote.
const NEXT_SCRIPT = /<script(?! type=)[^>]*>.*?<\/script>/gs;
const PRELOAD = /<link rel="preload" as="script"[^>]*>/g;

/** The page without the scripts of Next.js, which has no switch for that. Our own start with a `type`, and stay. */
export function withoutScripts(html: string): string {
  return html.replace(NEXT_SCRIPT, "").replace(PRELOAD, "");
}
