import { toSlug } from "@/lib/cms";
import { plainText } from "../html/tree";
import { term, type Details } from "../posts/post";
import type { Related } from "../reader";
import { decodeSlug, metaOf, plainName, type Item, type ItemTerm } from "./item";
import { field, type XmlElement } from "./xml-element";

interface Declared {
  id: string;
  slug: string;
  parent: string;
  description: string;
}

const PRIMARY_CATEGORY_FIELDS = ["_yoast_wpseo_primary_category", "rank_math_primary_category"];

/** The export's authors, categories and tags. */
export class Terms {
  private readonly authors = new Map<string, string>();
  /** By taxonomy and slug. */
  private readonly declared = new Map<string, Declared>();
  private readonly used = new Set<string>();

  get unusedCount(): number {
    return [...this.declared.keys()].filter((key) => !this.used.has(key)).length;
  }

  declare(element: XmlElement): void {
    const get = (...names: string[]) =>
      structuredClone(names.map((name) => field(element, `wp:${name}`)).find(Boolean) ?? "");
    if (/^wp:(wp_)?author$/.test(element.name)) {
      const name = get("author_display_name") || `${get("author_first_name")} ${get("author_last_name")}`;
      this.authors.set(get("author_login").toLowerCase(), plainName(name));
    }
    const taxonomy =
      element.name === "wp:category"
        ? "category"
        : element.name === "wp:tag"
          ? "post_tag"
          : get("term_taxonomy");
    const slug = decodeSlug(get("category_nicename", "tag_slug", "term_slug"));
    const key = `${taxonomy} ${slug}`;
    if (!/^(category|post_tag)$/.test(taxonomy) || this.declared.has(key)) return;
    const parent = decodeSlug(get("category_parent", "term_parent"));
    const description = plainText(get("category_description", "tag_description", "term_description"));
    this.declared.set(key, { id: get("term_id"), slug, parent, description });
  }

  /** An article has one category, so a post's others become tags. `home` is the path of the old site. */
  of(item: Item, home: string): Pick<Details, "category" | "tags" | "author"> {
    // WXR 1.0 names each term twice, once without its slug.
    const terms = item.terms.filter(
      (one) => one.slug || !item.terms.some(({ name, slug }) => slug && name === one.name),
    );
    const filed = terms.filter(({ taxonomy }) => taxonomy === "category");
    const categories = filed.length > 1 ? filed.filter(({ slug }) => slug !== "uncategorized") : filed;
    const primaryIds = PRIMARY_CATEGORY_FIELDS.map((name) => metaOf(item, name)).filter(Boolean);
    const primary =
      categories.find(({ slug }) => primaryIds.includes(this.declared.get(`category ${slug}`)?.id)) ??
      categories[0];
    const tags = [
      ...terms.filter(({ taxonomy }) => taxonomy === "post_tag"),
      ...categories.filter((one) => one !== primary),
    ];
    for (const { taxonomy, slug } of terms) this.used.add(`${taxonomy} ${slug}`);
    return {
      category: primary && this.related(primary, home, true),
      tags: tags.map((one) => this.related(one, home, one.taxonomy === "post_tag")),
      author: this.author(item, home),
    };
  }

  /** A category's old address should lead to the category, and not to the tag of that name. */
  private related({ taxonomy, name, slug }: ItemTerm, home: string, ownsAddress: boolean): Related {
    const declared = this.declared.get(`${taxonomy} ${slug}`);
    const path = taxonomy === "category" ? `category/${this.lineage(slug).join("/")}` : `tag/${slug}`;
    return term(name, slug, declared?.description ?? "", slug && ownsAddress ? [`${home}${path}/`] : []);
  }

  private lineage(slug: string, below: string[] = []): string[] {
    if (!slug || below.includes(slug)) return below;
    return this.lineage(this.declared.get(`category ${slug}`)?.parent ?? "", [slug, ...below]);
  }

  private author({ creator }: Item, home: string): Related | undefined {
    const login = creator.replace(/[<>]/g, "");
    // A login may be an email address, which must not be shown.
    const name = (this.authors.get(login.toLowerCase()) || login).replace(/@\S+\.\w+$/, "");
    return name ? term(name, "", "", [`${home}author/${toSlug(login)}/`]) : undefined;
  }
}
