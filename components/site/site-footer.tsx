import type { ReactNode } from "react";
import { entryPath, paths } from "./paths";
import type { Navigation, Site } from "./site";

const CATEGORIES_SHOWN = 12;

interface FooterLink {
  href: string;
  name: string | null;
  count?: number;
}

function LinkColumn({ title, links }: { title: string; links: FooterLink[] }): ReactNode {
  if (links.length === 0) return null;
  return (
    <nav aria-label={title} className="min-w-0 sm:w-44">
      <p className="mb-2 eyebrow text-muted">{title}</p>
      <ul className="text-sm">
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
  return (
    <footer className="mt-20 grid grid-cols-2 gap-10 border-t border-ink pt-10 pb-16 sm:flex">
      <div className="col-span-2 min-w-0 flex-1 font-serif">
        <p className="text-2xl font-semibold tracking-tight">{site.name}</p>
        {site.description && <p className="mt-1 max-w-sm text-lg/snug text-muted">{site.description}</p>}
      </div>
      <LinkColumn title="Categories" links={categories} />
      <LinkColumn title="More" links={[...pages, ...shop, { name: "RSS feed", href: paths.feed }]} />
    </footer>
  );
}
