import type { ReactNode } from "react";
import { FiSearch } from "react-icons/fi";
import { entryPath, paths } from "./paths";
import type { Navigation, Site } from "./site";

const CATEGORIES_SHOWN = 5;

export function SiteHeader({ site, navigation }: { site: Site; navigation: Navigation }): ReactNode {
  const categories = navigation.categories.slice(0, CATEGORIES_SHOWN);
  return (
    <header className="flex flex-wrap items-center gap-x-7 border-b border-ink lg:flex-nowrap">
      <a href="#main_content" className="fixed top-3 left-3 z-20 pill-button not-focus:-translate-y-20">
        Skip to content
      </a>
      <a
        href={paths.home}
        className="my-4 min-w-0 flex-1 font-serif text-[1.875rem]/8 font-semibold tracking-tight lg:my-6"
      >
        {site.name}
      </a>
      {categories.length > 0 && (
        <nav
          aria-label="Main"
          className="order-last w-full border-t border-line lg:order-none lg:w-auto lg:max-w-2/3 lg:border-0"
        >
          <ul className="-mx-5 flex gap-x-5 overflow-x-auto px-5 py-1 text-sm font-medium lg:-mx-1 lg:gap-x-7 lg:px-1">
            {categories.map((category) => (
              <li key={category.slug} className="shrink-0">
                <a
                  href={entryPath("categories", category)}
                  className="block max-w-56 truncate py-2 hover:text-accent"
                >
                  {category.name}
                </a>
              </li>
            ))}
          </ul>
        </nav>
      )}
      <a
        href={paths.search}
        className="flex shrink-0 items-center gap-2 py-3 text-sm font-medium hover:text-accent"
      >
        <FiSearch aria-hidden className="size-4" />
        Search
      </a>
    </header>
  );
}
