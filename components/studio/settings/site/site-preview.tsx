import type { ReactNode } from "react";
import { accentIn, isColor } from "@/components/site/brand-colors";
import { SiteName } from "@/components/site/site-name";
import type { SiteValues } from "./site-values";

const THEMES = {
  light: { backgroundColor: "#fbfaf7", color: "#1b1a18" },
  dark: { backgroundColor: "#131314", color: "#eeedea" },
};

/** The website's masthead in both themes, whichever the studio is in. */
export function SitePreview({ site }: { site: SiteValues }): ReactNode {
  const color = isColor(site.color) ? site.color : undefined;
  return (
    <div
      role="img"
      aria-label="A preview of the website in its light and dark themes"
      className="min-w-0 space-y-3"
    >
      {(["light", "dark"] as const).map((theme) => (
        <div
          key={theme}
          style={{ ...THEMES[theme], colorScheme: theme }}
          className="overflow-hidden rounded-xl border border-line"
        >
          <div style={{ backgroundColor: color }} className="h-1" />
          <div className="px-5 pt-3 pb-5">
            <p className="-m-1.5 truncate p-1.5 font-serif text-2xl/8 font-semibold tracking-tight">
              <SiteName site={site} />
            </p>
            <p className="mt-2 flex min-h-2 gap-4 overflow-hidden border-b pb-2 text-xs font-medium whitespace-nowrap">
              {site.navigation.map(({ key, label }) => (
                <span key={key}>{label}</span>
              ))}
            </p>
            <p style={{ color: accentIn(theme, color ?? "#1f4fbf").accent }} className="mt-4 eyebrow">
              A category
            </p>
            <p className="headline text-xl/6">The title of a story</p>
          </div>
        </div>
      ))}
    </div>
  );
}
