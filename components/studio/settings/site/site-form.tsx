"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { TextArea, TextField } from "@/components/ui/field";
import { api, failedWith, reasonFor } from "../../api";
import type { Stored } from "../../edits/edits";
import { EditsClash } from "../../edits/edits-clash";
import { useEdits } from "../../edits/use-edits";
import { useSubmit } from "../../use-submit";
import { SaveBar } from "../save-bar";
import { ColorField } from "./color-field";
import { LogoField } from "./logo-field";
import { MenuField } from "./menu-field";
import { SitePreview } from "./site-preview";
import { siteSettings, type SiteValues } from "./site-values";
import { TimeZoneField } from "./time-zone-field";

function explain(error: unknown): string {
  return failedWith(error, 400) && "navigation" in error.fieldErrors
    ? "A link in the menu needs mending."
    : reasonFor(error);
}

export function SiteForm({ stored }: { stored: Stored<SiteValues> }): ReactNode {
  const router = useRouter();
  const edits = useEdits(siteSettings(api), stored);
  const { values, edit } = edits;
  const [refused, setRefused] = useState<string[]>([]);

  const { onSubmit, busy, errors, failure } = useSubmit(async () => {
    setRefused([]);
    try {
      await edits.save();
    } catch (error) {
      if (failedWith(error, 400)) setRefused(error.details.errors?.map(({ path }) => path.join(".")) ?? []);

      throw error;
    }
    router.refresh();
  }, explain);

  return (
    <form method="post" onSubmit={onSubmit} className="**:scroll-mb-20">
      <EditsClash edits={edits} className="mb-6" />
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
        unsaved={edits.isUnsaved ? "Unsaved changes" : null}
        busy={busy}
        failure={failure}
        onDiscard={edits.discard}
      />
    </form>
  );
}
