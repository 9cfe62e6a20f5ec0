import { unescape } from "node:querystring";
import { toSlug } from "@/lib/cms";
import { plainText } from "../html/tree";
import { CATEGORIES, TAGS, term, type Details } from "../posts/post";
import type { Related, Run } from "../reader";
import type { Note } from "../source";
import { metaOf, plainName, type Item, type ItemTerm } from "./item";
import { field, type XmlElement } from "./xml-element";

interface Known extends ItemTerm {
  id?: string;
  parent?: string;
  description?: string;
  /** Whether some post has it as what it was, and whether some post has it, a category, as a tag. */
  isUsed?: boolean;
  isDemoted?: boolean;
}

const TAXONOMY_OF: Record<string, string> = { "wp:category": "category", "wp:tag": "post_tag" };
const PRIMARY_CATEGORY_FIELDS = ["_yoast_wpseo_primary_category", "rank_math_primary_category"];

/** The export's authors, categories and tags. `home` is the path of the old site. */
export class Terms {
  private readonly authors = new Map<string, string>();
  /** By taxonomy and slug. */
  private readonly known = new Map<string, Known>();

  declare(element: XmlElement): void {
    const get = (...names: string[]) =>
      structuredClone(names.map((name) => field(element, `wp:${name}`)).find(Boolean) ?? "");
    if (/^wp:(wp_)?author$/.test(element.name)) {
      const name = get("author_display_name") || `${get("author_first_name")} ${get("author_last_name")}`;
      this.authors.set(get("author_login").toLowerCase(), plainName(name));
    }
    const taxonomy = TAXONOMY_OF[element.name] ?? get("term_taxonomy");
    const slug = unescape(get("category_nicename", "tag_slug", "term_slug"));
    const name = plainName(get("cat_name", "tag_name", "term_name"));
    if (!name || !/^(category|post_tag)$/.test(taxonomy)) return;
    const parent = unescape(get("category_parent", "term_parent"));
    const description = plainText(get("category_description", "tag_description", "term_description"));
    this.lookUp({ taxonomy, name, slug, id: get("term_id"), parent, description });
  }

  /** An article has one category, so a post's others become tags. */
  of(item: Item, home: string, note: Note): Pick<Details, "category" | "tags" | "author"> {
    // WXR 1.0 names each term twice, once without its slug.
    const terms = item.terms.filter(
      (one) => one.slug || !item.terms.some(({ name, slug }) => slug && name === one.name),
    );
    const within = (taxonomy: string) =>
      terms.filter((one) => one.taxonomy === taxonomy).map((one) => this.lookUp(one));
    const [filed, tags] = [within("category"), within("post_tag")];
    const categories = filed.length > 1 ? filed.filter(({ slug }) => slug !== "uncategorized") : filed;
    const primaryIds = PRIMARY_CATEGORY_FIELDS.map((name) => metaOf(item, name)).filter(Boolean);
    const primary = categories.find(({ id }) => primaryIds.includes(id)) ?? categories[0];
    const others = categories.filter((one) => one !== primary);
    if (others.length > 0) note("field", "An article has one category, so its others became tags.");
    for (const one of [primary ?? [], tags].flat()) one.isUsed = true;
    for (const one of others) one.isDemoted = true;
    return {
      category: primary && this.related(primary, home),
      tags: [...tags.map((one) => this.related(one, home)), ...others.map((one) => this.related(one))],
      author: this.author(item, home),
    };
  }

  /** Adds the terms that no post brought. The old page of a category leads to where its posts are now. */
  async includeTheRest(run: Run, home: string): Promise<void> {
    const rest = [...this.known.values()].filter(({ isUsed }) => !isUsed);
    const categories = rest.filter(({ taxonomy }) => taxonomy === "category");
    const tags = rest.filter(({ taxonomy, isDemoted }) => taxonomy === "post_tag" || isDemoted);
    await run.include(
      CATEGORIES,
      categories.map((one) => this.related(one, one.isDemoted ? undefined : home)),
    );
    await run.include(
      TAGS,
      tags.map((one) => this.related(one, home)),
    );
  }

  /** What was first said of a term stands. */
  private lookUp(one: Known): Known {
    const key = `${one.taxonomy} ${one.slug || toSlug(one.name) || one.name}`;
    const known = this.known.get(key) ?? one;
    this.known.set(key, known);
    return known;
  }

  /** Without `home`, it lays no claim to the term's old address. */
  private related({ taxonomy, name, slug, description = "" }: Known, home?: string): Related {
    const paths =
      taxonomy === "category"
        ? [`category/${this.lineage(slug).join("/")}`, `category/${slug}`]
        : [`tag/${slug}`];
    return term(
      name,
      slug,
      description,
      slug && home ? [...new Set(paths)].map((path) => `${home}${path}/`) : [],
    );
  }

  private lineage(slug: string, below: string[] = []): string[] {
    if (!slug || below.includes(slug)) return below;
    return this.lineage(this.known.get(`category ${slug}`)?.parent ?? "", [slug, ...below]);
  }

  private author({ creator }: Item, home: string): Related | undefined {
    const login = creator.replace(/[<>]/g, "");
    // A login may be an email address, which must not be shown.
    const name = (this.authors.get(login.toLowerCase()) || login).replace(/@\S+\.\w+$/, "");
    return name ? term(name, "", "", [`${home}author/${toSlug(login)}/`]) : undefined;
  }
}
