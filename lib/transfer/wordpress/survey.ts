import { hostOf, pageOf, webAddress } from "../posts/addresses";
import { LeftOut } from "../posts/left-out";
import type { Heading, OldSite } from "../posts/post";
import type { Run } from "../reader";
import { markOf } from "../source";
import type { Attachment } from "./body/surroundings";
import { headingOf, oldPathsOf } from "./heading";
import { metaOf, readItem, type Item } from "./item";
import type { Part } from "./read-wxr";
import { restrictionOf } from "./restriction";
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
  /** Of each post, a number that tells whether another with its key is the same post. */
  private readonly likenesses = new Map<string, number>();

  constructor(private readonly run: Run) {}

  /** The path of the site's front page. */
  get home(): string {
    return this.url?.pathname ?? "/";
  }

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
      if (status === "publish" && !restrictionOf(item)) this.patterns.set(item.id, item.content);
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
    const mark = markOf(site, item.id, [item.guid, item.link, item.title, item.dates.published[0]]);
    const likeness = Buffer.from(mark, "base64url").readUIntBE(0, 6);
    // Other systems that write this format leave ids out, or give one to several posts.
    const byId = item.id && markOf(site, item.id);
    const key = byId && (this.likenesses.get(byId) ?? likeness) === likeness ? byId : mark;
    if (this.likenesses.has(key)) return this.run.skip(item.origin, "The export holds it twice");
    this.likenesses.set(key, likeness);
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
