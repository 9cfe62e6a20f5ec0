import { escapeHtml, figure, plainText, tag } from "../../html/tree";
import type { Attachment, Surroundings } from "./surroundings";

export interface Shortcode {
  attributes: Map<string, string>;
  /** The attributes that have no name. */
  values: string[];
  /** Undefined without a closing tag. */
  content: string | undefined;
  /** Its opening tag. */
  written: string;
}

/** Answers HTML, or nothing if the shortcode lacks what it needs. */
type Expansion = (shortcode: Shortcode, site: Surroundings) => string | undefined;

const CAPTIONED = /^\s*((?:<a\s[^>]*>\s*)?<img\s[^>]*>(?:\s*<\/a>)?)([^]*)$/i;
const IMAGE_FILE = /\.(avif|gif|heic|jpe?g|png|svg|webp)(\?|$)/i;
const SOUND_FILE = /\.(flac|m4a|mp3|oga|ogg|opus|wav)(\?|$)/i;

function addressOf({ attributes, values, content = "" }: Shortcode): string | undefined {
  const named = ["src", "url"].map((name) => attributes.get(name) ?? "");
  const candidates = [plainText(content), ...named, ...values, ...attributes.values()];
  const address = candidates.find(
    (value) => /^=?(https?:)?\/\S+$/.test(value) && value !== attributes.get("poster"),
  );
  return address?.replace(/^=/, "");
}

function chosen({ attributes }: Shortcode, site: Surroundings): Attachment[] {
  const idsIn = (name: string) => attributes.get(name)?.match(/\d+/g) ?? undefined;
  const ids = idsIn("ids") ?? idsIn("include");
  if (!ids) return site.attachedTo(attributes.get("id")).filter(({ id }) => !idsIn("exclude")?.includes(id));
  const missing = ids.filter((id) => !site.attachment(id));
  if (missing.length > 0) site.report(`It shows attachments that the export lacks: ${missing.join(", ")}.`);
  return ids.flatMap((id) => site.attachment(id) ?? []);
}

const caption: Expansion = ({ attributes, content }) => {
  if (content === undefined) return undefined;
  const [, picture = content, words = ""] = CAPTIONED.exec(content) ?? [];
  return figure(picture, words.trim() || attributes.get("caption"));
};

const gallery: Expansion = (shortcode, site) => {
  const pictures = chosen(shortcode, site)
    .filter(({ url }) => IMAGE_FILE.test(url))
    .map(({ url, alternativeText, title, caption }) =>
      figure(tag("img", { src: url, alt: alternativeText || title }), caption),
    );
  return pictures.length > 0 ? figure(pictures.join("")) : undefined;
};

const playlist: Expansion = (shortcode, site) => {
  const tracks = chosen(shortcode, site).filter(({ url }) => !IMAGE_FILE.test(url));
  const players = tracks.map(({ url, title }) =>
    figure(tag(SOUND_FILE.test(url) ? "audio" : "video", { src: url }), escapeHtml(title)),
  );
  return players.join("") || undefined;
};

/** `pageOf` gives the address of what is named by an id alone. */
function embed(pageOf?: (id: string) => string): Expansion {
  return (shortcode) => {
    const id = shortcode.attributes.get("id") ?? shortcode.values[0];
    const href = addressOf(shortcode) ?? (id && /^[\w/-]+$/.test(id) ? pageOf?.(id) : undefined);
    return href && figure(tag("a", { href }, escapeHtml(href)));
  };
}

function player(name: "audio" | "video"): Expansion {
  return (shortcode, site) => {
    const src = addressOf(shortcode);
    if (!src) return undefined;
    const isPage = /\/\/([\w-]+\.)?(youtube\.com|youtu\.be|vimeo\.com)\//.test(src);
    return isPage
      ? embed()(shortcode, site)
      : figure(tag(name, { src, poster: shortcode.attributes.get("poster") }));
  };
}

/** WordPress's own shortcodes, and those of WordPress.com and Jetpack. */
export const MEDIA_SHORTCODES: Record<string, Expansion> = {
  caption,
  wp_caption: caption,
  gallery,
  slideshow: gallery,
  playlist,
  audio: player("audio"),
  video: player("video"),
  embed: embed(),
  youtube: embed((id) => `https://www.youtube.com/watch?v=${id}`),
  vimeo: embed((id) => `https://vimeo.com/${id}`),
  wpvideo: embed((id) => `https://videopress.com/v/${id}`),
  videopress: embed((id) => `https://videopress.com/v/${id}`),
  gist: embed((id) => `https://gist.github.com/${id}`),
  tweet: embed((id) => `https://twitter.com/i/status/${id}`),
  instagram: embed(),
  soundcloud: embed(),
  spotify: embed(),
  googlemaps: embed(),
  iframe: embed(),
};
