import clsx from "clsx";
import type { ReactNode } from "react";
import { FiSearch, FiShoppingBag } from "react-icons/fi";
import { CartCount } from "@/components/shop/cart/cart-count";
import { entryPath, paths } from "./paths";
import type { Navigation, Site } from "./site";
import { SiteName } from "./site-name";

const CATEGORIES_SHOWN = 5;
// How many letters of the name and the menu fit on one line of a wide window, a gap counting as four.
const LINE_LETTERS = 110;
const TOOL =
  "relative flex min-w-6 shrink-0 items-center justify-end gap-2 py-3 text-sm font-medium hover:text-accent";

/** The menu from the settings, or else the fullest categories and the shop. */
function mainLinks(site: Site, { categories, hasShop }: Navigation): Site["navigation"] {
  if (site.navigation.length > 0) return site.navigation;
  const links = categories
    .slice(0, CATEGORIES_SHOWN)
    .map((category) => ({ label: category.name, url: entryPath("categories", category) }));
  return hasShop ? [...links, { label: "Shop", url: paths.shop }] : links;
}

export function SiteHeader({ site, navigation }: { site: Site; navigation: Navigation }): ReactNode {
  const links = mainLinks(site, navigation);
  const letters = links.reduce((sum, { label }) => sum + label.length + 4, 2 * site.name.length);
  const isOneLine = letters <= LINE_LETTERS;
  return (
    <header
      className={clsx(
        "flex flex-wrap items-center gap-x-5 border-b border-ink lg:gap-x-7",
        isOneLine && "lg:flex-nowrap",
      )}
    >
      <a href="#main_content" className="fixed top-3 left-3 z-20 pill-button not-focus:-translate-y-20">
        Skip to content
      </a>
      <a
        href={paths.home}
        className="my-4 min-w-0 flex-1 font-serif text-[1.875rem]/8 font-semibold tracking-tight lg:my-6"
      >
        <SiteName site={site} />
      </a>
      {links.length > 0 && (
        <nav
          aria-label="Main"
          className={clsx(
            "order-last w-full border-t border-line",
            isOneLine && "lg:order-none lg:w-auto lg:max-w-2/3 lg:border-0",
          )}
        >
          <ul className="flex flex-wrap gap-x-4 py-1.5 text-sm font-medium sm:gap-x-5 lg:gap-x-7">
            {links.map(({ label, url }, index) => (
              <li key={index}>
                <a href={url} className="block max-w-56 truncate py-1.5 hover:text-accent">
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </nav>
      )}
      <a href={paths.search} className={TOOL}>
        <FiSearch aria-hidden className="size-4" />
        <span className={navigation.hasShop ? "max-sm:sr-only" : undefined}>Search</span>
      </a>
      {navigation.hasShop && (
        <a href={paths.cart} className={TOOL}>
          <FiShoppingBag aria-hidden className="size-4" />
          Cart <CartCount />
        </a>
      )}
    </header>
  );
}
