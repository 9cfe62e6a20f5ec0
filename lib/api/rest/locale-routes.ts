import { hash } from "node:crypto";
import { LIST_LOCALES } from "@/lib/members";
import type { Routes } from "../call";
import { needs } from "../rights";

const languages = new Intl.DisplayNames("en", { type: "language", fallback: "code" });

// Locales are a setting, not documents, so they date from the start that read it.
const since = new Date().toISOString();

export const localeRoutes: Routes = {
  "/api/i18n/locales": {
    GET: needs({ permission: LIST_LOCALES }, async (call) => {
      const { ctx } = call.var;
      return call.json(
        ctx.settings.locales.map((code, index) => ({
          id: index + 1,
          documentId: hash("sha256", code).slice(0, 24),
          name: `${languages.of(code)} (${code})`,
          code,
          createdAt: since,
          updatedAt: since,
          publishedAt: since,
          isDefault: index === 0,
        })),
      );
    }),
  },
};
