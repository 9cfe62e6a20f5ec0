import clsx from "clsx";
import { useEffect, useState, type ReactNode } from "react";
import { LuImagePlus, LuLoaderCircle, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Field, TextArea } from "@/components/ui/field";
import { api, reasonFor } from "../api";
import { LABELS } from "./article-values";
import type { Editor } from "./use-editor";

export function CoverField({ editor }: { editor: Editor }): ReactNode {
  const { values, errors, edit } = editor;
  const { cover } = values;
  // The chosen file's own picture, shown while it uploads.
  const [uploading, setUploading] = useState<string>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => (uploading ? () => URL.revokeObjectURL(uploading) : undefined), [uploading]);

  async function upload(file: File | undefined) {
    if (!file || uploading) return;
    const notAnImage = `${file.name} is not an image.`;
    if (!file.type.startsWith("image/")) return setFailure(notAnImage);
    setFailure(undefined);
    setUploading(URL.createObjectURL(file));
    try {
      const uploaded = await api.upload(file);
      // The browser goes by the file's name; the server has looked inside.
      if (!uploaded.mime.startsWith("image/")) return setFailure(notAnImage);
      edit({ cover: uploaded, coverAlt: uploaded.alternativeText ?? "" });
    } catch (error) {
      setFailure(`${file.name} could not be uploaded. ${reasonFor(error)}`);
    } finally {
      setUploading(undefined);
    }
  }

  const picture = uploading ?? cover?.formats?.small?.url ?? cover?.url;
  return (
    <>
      <Field label={LABELS.cover} error={failure ?? errors.cover}>
        {(control) => (
          <div
            className={clsx(
              "relative grid place-items-center overflow-hidden rounded-lg border border-line-strong bg-surface text-sm text-muted outline-accent hover:text-ink has-[input:focus-visible]:outline-2",
              picture ? "aspect-video" : "h-20 border-dashed",
            )}
          >
            {picture ? (
              <img
                src={picture}
                alt=""
                className={clsx("absolute size-full object-cover", uploading && "opacity-40")}
              />
            ) : (
              <span className="flex items-center gap-2">
                <LuImagePlus aria-hidden className="size-4" />
                Choose or drop an image
              </span>
            )}
            {uploading && (
              <LuLoaderCircle aria-label="Uploading" className="relative size-5 motion-safe:animate-spin" />
            )}
            {/* It covers the frame, so that the browser handles both clicks and drops. */}
            <input
              {...control}
              type="file"
              accept="image/*"
              title={cover ? "Replace the cover" : "Add a cover"}
              onChange={({ target }) => {
                void upload(target.files?.[0]);
                target.value = "";
              }}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            {cover && !uploading && (
              <IconButton
                label="Remove cover"
                variant="secondary"
                icon={LuX}
                onClick={() => edit({ cover: null, coverAlt: "" })}
                className="absolute top-2 right-2"
              />
            )}
          </div>
        )}
      </Field>
      {cover && (
        <TextArea
          label={LABELS.coverAlt}
          hint="For readers who cannot see the cover."
          value={values.coverAlt}
          onChange={(event) => edit({ coverAlt: event.target.value })}
        />
      )}
    </>
  );
}
