import type { Site } from "@/components/site/site";
import type { Data } from "@/lib/client";

export interface MenuLink {
  /** Stays with a link as it is reordered. */
  key: string;
  label: string;
  url: string;
}

export interface SiteValues extends Omit<Site, "navigation"> {
  navigation: MenuLink[];
}

export function valuesOf(site: Site): SiteValues {
  return {
    ...site,
    navigation: site.navigation.map(({ label, url }, index) => ({ key: String(index), label, url })),
  };
}

/** People leave the scheme out of another site's address. */
function completed(url: string): string {
  return /^[\w-]+(\.[\w-]+)+(\/|$)/.test(url) ? `https://${url}` : url;
}

export function dataOf({ name, description, color, timeZone, logo, navigation }: SiteValues): Data {
  return {
    name: name.trim(),
    description: description?.trim() || null,
    color: color || null,
    timeZone,
    logo: logo?.id ?? null,
    navigation: navigation.map(({ label, url }) => ({ label: label.trim(), url: completed(url.trim()) })),
  };
}

export function changesIn(values: SiteValues, saved: SiteValues): Data {
  const before = dataOf(saved);
  return Object.fromEntries(
    Object.entries(dataOf(values)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name]),
    ),
  );
}
