import { DEFAULT_SITE, type Site } from "@/components/site/site";
import type { Client, Data, SiteSettings } from "@/lib/client";
import { completedAddress } from "../../completed-address";
import type { Stored, Subject } from "../../edits/edits";

export interface MenuLink {
  /** Stays with a link as it is reordered. */
  key: string;
  label: string;
  url: string;
}

export interface SiteValues extends Omit<Site, "navigation"> {
  navigation: MenuLink[];
}

const ADDRESS = { type: { route: "site-setting", kind: "singleType" }, documentId: null } as const;

export function loadSettings(client: Client): Promise<SiteSettings | null> {
  return client.single("site-setting", { populate: ["logo", "navigation"], withEditorial: true });
}

/** The revision is 0 until the settings are first saved. */
export function storedSite(settings: SiteSettings | null): Stored<SiteValues> {
  const { name, description, color, timeZone, logo, navigation } = { ...DEFAULT_SITE, ...settings };
  const links = navigation.map(({ label, url }, index) => ({ key: String(index), label, url }));
  return {
    values: { name, description, color, timeZone, logo, navigation: links },
    revision: settings?.editorial?.revision ?? 0,
  };
}

function storedLink({ label, url }: MenuLink): Omit<MenuLink, "key"> {
  return { label: label.trim(), url: completedAddress(url.trim()) };
}

function dataOf({ name, description, logo, navigation, ...others }: Partial<SiteValues>): Data {
  return {
    ...others,
    ...(name !== undefined && { name: name.trim() }),
    ...(description !== undefined && { description: description?.trim() || null }),
    ...(logo !== undefined && { logo: logo?.id ?? null }),
    ...(navigation && { navigation: navigation.map(storedLink) }),
  };
}

export function siteSettings(client: Client): Subject<SiteValues> {
  return {
    fields: {
      name: { label: "Name" },
      description: { label: "Description" },
      logo: { label: "Logo", text: (logo) => (logo ? `${logo.name} (file ${logo.id})` : "") },
      color: { label: "Colour" },
      timeZone: { label: "Time zone" },
      navigation: {
        label: "Navigation",
        text: (links) =>
          links
            .map(storedLink)
            .map(({ label, url }) => `${label}: ${url}`)
            .join("\n"),
      },
    },
    load: async () => storedSite(await loadSettings(client)),
    send(changes, ifRevision) {
      const values = ifRevision === 0 ? { ...storedSite(null).values, ...changes } : changes;
      return client.content.save(ADDRESS, dataOf(values), { ifRevision });
    },
  };
}
