"use client";

import { useRouter } from "next/navigation";
import { startTransition, useState, type ReactNode } from "react";
import type { Site } from "@/components/site/site";
import { TextArea, TextField } from "@/components/ui/field";
import { api, failedWith, reasonFor } from "../../api";
import { useSubmit } from "../../use-submit";
import { SaveBar } from "../save-bar";
import { ColorField } from "./color-field";
import { LogoField } from "./logo-field";
import { MenuField } from "./menu-field";
import { SitePreview } from "./site-preview";
import { changesIn, dataOf, valuesOf, type SiteValues } from "./site-values";
import { TimeZoneField } from "./time-zone-field";

const SETTINGS = { type: { route: "site-setting", kind: "singleType" }, documentId: null } as const;

function explain(error: unknown): string {
  if (failedWith(error, 412))
    return "Someone else has just saved these settings. Your changes now lie over theirs: check them, and save again.";
  return failedWith(error, 400) && "navigation" in error.fieldErrors
    ? "A link in the menu needs mending."
    : reasonFor(error);
}

/** `revision` is 0 until the settings are first saved. */
export function SiteForm({ site, revision }: { site: Site; revision: number }): ReactNode {
  const router = useRouter();
  const [edits, setEdits] = useState<Partial<SiteValues>>({});
  const [refused, setRefused] = useState<string[]>([]);
  const saved = valuesOf(site);
  const values = { ...saved, ...edits };
  const changes = changesIn(values, saved);
  const edit = (change: Partial<SiteValues>) => setEdits((now) => ({ ...now, ...change }));

  const { onSubmit, busy, errors, failure } = useSubmit(async () => {
    setRefused([]);
    try {
      await api.content.save(SETTINGS, revision === 0 ? dataOf(values) : changes, { ifRevision: revision });
    } catch (error) {
      if (failedWith(error, 400)) setRefused(error.details.errors?.map(({ path }) => path.join(".")) ?? []);
      if (failedWith(error, 412)) router.refresh();
      throw error;
    }
    startTransition(() => {
      // What was typed while the request ran is still to be saved.
      setEdits((now) => (now === edits ? {} : now));
      router.refresh();
    });
  }, explain);

  return (
    <form method="post" onSubmit={onSubmit}>
      <div className="grid gap-x-12 gap-y-8 pb-2 @3xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="max-w-xl min-w-0 space-y-5">
          <TextField
            label="Name"
            name="name"
            required
            maxLength={255}
            value={values.name}
            onChange={({ target }) => edit({ name: target.value })}
            error={errors.name}
          />
          <TextArea
            label="Description"
            name="description"
            hint="For the footer, the feed and search engines."
            value={values.description ?? ""}
            onChange={({ target }) => edit({ description: target.value })}
            error={errors.description}
          />
          <LogoField value={values.logo} onChange={(logo) => edit({ logo })} />
          <ColorField value={values.color} onChange={(color) => edit({ color })} />
          <TimeZoneField
            value={values.timeZone}
            error={errors.timeZone}
            onChange={(timeZone) => edit({ timeZone })}
          />
          <MenuField
            links={values.navigation}
            refused={refused}
            onChange={(navigation) => edit({ navigation })}
          />
        </div>
        <SitePreview site={values} />
      </div>
      <SaveBar
        unsaved={Object.keys(changes).length > 0 ? "Unsaved changes" : null}
        busy={busy}
        failure={failure}
        onDiscard={() => setEdits({})}
      />
    </form>
  );
}
