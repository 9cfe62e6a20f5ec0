import { hostOf, pageOf, webAddress } from "../posts/addresses";
import { LeftOut } from "../posts/left-out";
import type { Heading, OldSite } from "../posts/post";
import type { Run } from "../reader";
import { markOf } from "../source";
import type { Attachment } from "./body/surroundings";
import { headingOf, oldPathsOf } from "./heading";
import { metaOf, readItem, type Item } from "./item";
import type { Part } from "./read-wxr";
import { Terms } from "./terms";
import { textOf } from "./xml-element";

/** Where single sites, networks and WordPress.com keep uploads, and the dated folders under any other name. */
const UPLOAD_PATHS = [
  /\/uploads\/(?:sites\/\d+\/)?(.+\.\w+)$/,
  /\/(\d{4}\/\d\d\/[^/]+\.(?!html?$|php$)\w+)$/,
  /\/files\/(.+\.\w+)$/,
];
const THEME_PARTS =
  /^(wp_(template|template_part|global_styles|font_family|font_face)|custom_css|customize_changeset)$/;

/** What a first reading of the export learns: all that a post can refer to, and none of the posts' text. */
export class Survey implements OldSite {
  url: URL | undefined;
  /** By the place of the item among all the export's parts. */
  readonly headings = new Map<number, Heading>();
  readonly terms = new Terms();
  readonly attachments = new Map<string, Attachment & { origin: string }>();
  /** By the id of the post that they were uploaded to. */
  readonly attached = new Map<string, Attachment[]>();
  readonly patterns = new Map<string, string>();
  readonly leftOut = new LeftOut();
  private readonly attachmentPages = new Map<string, Attachment>();
  private readonly keys = new Set<string>();

  constructor(private readonly run: Run) {}

  uploadPath({ pathname }: URL): string | undefined {
    return UPLOAD_PATHS.map((pattern) => pattern.exec(pathname)?.[1]).find(Boolean);
  }

  fileShownAt(url: URL): Attachment | undefined {
    return this.attachmentPages.get(pageOf(url));
  }

  add(part: Part, place: number, file: string): void {
    const { element, damage } = part;
    if (element.name === "item") {
      const item = readItem(part, file);
      return damage ? this.run.refuse(item.origin, damage) : this.addItem(item, place);
    }
    if (element.name !== "wp:base_blog_url" && element.name !== "link") return this.terms.declare(element);
    const address = `${textOf(element).trim().replace(/\/$/, "")}/`;
    if (URL.canParse(address)) this.url = webAddress(address) ?? this.url;
  }

  private addItem(item: Item, place: number): void {
    const { type, status } = item;
    this.leftOut.add("comment", "Masthead has no comments", item.commentCount);
    if (type === "attachment") this.addAttachment(item);
    else if (type === "wp_block") {
      if (status === "publish" && !item.hasPassword) this.patterns.set(item.id, item.content);
    } else if (type === "nav_menu_item" || type === "wp_navigation")
      this.leftOut.add("menu item", "The menu is made in Site settings");
    else if (THEME_PARTS.test(type)) this.leftOut.add("theme part", "A theme is not content");
    else if (type === "revision" || status === "auto-draft")
      this.leftOut.add("autosave", "Only each post's latest text is imported");
    else if (type === "post" || type === "page") this.addPost(item, place);
    else this.leftOut.add(`"${type}" item`, "Only posts and pages are imported, and no custom types");
  }

  private addPost(item: Item, place: number): void {
    const site = this.url ? hostOf(this.url) + this.url.pathname : "";
    const likeness = [item.guid, item.link, item.title, item.dates.published[0]];
    // Other systems that write this format leave ids out, or give one to several posts.
    const keys = [...(item.id ? [markOf(site, item.id)] : []), markOf(site, item.id, likeness)];
    const key = keys.find((one) => !this.keys.has(one));
    if (!key || this.keys.has(keys.at(-1) ?? ""))
      return this.run.skip(item.origin, "The export holds it twice");
    for (const one of keys) this.keys.add(one);
    try {
      this.headings.set(place, headingOf(item, key, this.url, this.run.options.dateOrder));
    } catch (error) {
      this.run.refuse(item.origin, error);
    }
  }

  private addAttachment(item: Item): void {
    const { origin, id, title, menuOrder, parentId } = item;
    const alternativeText = metaOf(item, "_wp_attachment_image_alt") ?? "";
    const attachment = {
      origin,
      id,
      title,
      menuOrder,
      alternativeText,
      url: item.attachmentUrl,
      caption: item.excerpt,
    };
    if (id && this.attachments.has(id)) return;
    this.attachments.set(id || origin, attachment);
    if (!this.attached.get(parentId)?.push(attachment)) this.attached.set(parentId, [attachment]);
    for (const url of oldPathsOf(item, this.url).flatMap((path) => webAddress(path) ?? []))
      this.attachmentPages.set(pageOf(url), attachment);
  }
}
