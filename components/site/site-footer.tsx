import clsx from "clsx";
import type { ReactNode } from "react";
import { entryPath, paths } from "./paths";
import type { Navigation, Site } from "./site";

const CATEGORIES_SHOWN = 12;
/** More pages than this get a band of their own, across the footer. */
const PAGES_IN_A_COLUMN = 6;

interface FooterLink {
  href: string;
  name: string | null;
  count?: number;
}

interface LinkListProps {
  title: string;
  links: FooterLink[];
  isBand?: boolean;
}

function LinkList({ title, links, isBand }: LinkListProps): ReactNode {
  if (links.length === 0) return null;
  return (
    <nav aria-label={title} className={clsx("min-w-0", isBand ? "col-span-2 w-full" : "sm:w-44")}>
      <p className="mb-2 eyebrow text-muted">{title}</p>
      <ul className={clsx("text-sm", isBand && "columns-2 gap-10 sm:columns-3 lg:columns-5")}>
        {links.map(({ href, name, count }) => (
          <li key={href}>
            <a href={href} className="inline-block max-w-full py-1.5 hover:text-accent">
              {name} {count && <span className="ml-1 text-muted tabular-nums">{count}</span>}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

export function SiteFooter({ site, navigation }: { site: Site; navigation: Navigation }): ReactNode {
  const categories = navigation.categories
    .slice(0, CATEGORIES_SHOWN)
    .map((category) => ({ ...category, href: entryPath("categories", category) }));
  const pages = navigation.pages.map((page) => ({ name: page.name, href: entryPath("articles", page) }));
  const shop = navigation.hasShop ? [{ name: "Shop", href: paths.shop }] : [];
  const hasBand = pages.length > PAGES_IN_A_COLUMN;
  return (
    <footer className="mt-20 grid grid-cols-2 gap-10 border-t border-ink pt-10 pb-16 sm:flex sm:flex-wrap">
      <div className="col-span-2 min-w-0 flex-1 font-serif">
        <p className="text-2xl font-semibold tracking-tight">{site.name}</p>
        {site.description && <p className="mt-1 max-w-sm text-lg/snug text-muted">{site.description}</p>}
      </div>
      <LinkList title="Categories" links={categories} />
      <LinkList
        title="More"
        links={[...(hasBand ? [] : pages), ...shop, { name: "RSS feed", href: paths.feed }]}
      />
      {hasBand && <LinkList title="Pages" links={pages} isBand />}
    </footer>
  );
}
