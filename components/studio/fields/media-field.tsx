import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { LuImagePlus, LuImages, LuLoaderCircle, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import type { MediaFieldModel, MediaFile } from "@/lib/client";
import { linkToFile } from "../editor/draft/read-values";
import { linksIn } from "../editor/draft/values";
import { acceptOf } from "../media/file-facts";
import { FileThumbnail, isViewable } from "../media/file-thumbnail";
import { MediaPicker } from "../media/media-picker";
import { inSentence } from "../wording";
import { AltText } from "./alt-text";
import { useFrame, useReadOnly, type FieldProps } from "./form-context";
import { LinkList, withLinks } from "./link-list";
import { useFieldUpload } from "./use-field-upload";

export function MediaField(props: FieldProps<MediaFieldModel>): ReactNode {
  const { field, change } = props;
  const { many, allowedTypes } = field;
  const frame = useFrame(props);
  const readOnly = useReadOnly(field);
  const [picking, setPicking] = useState(false);
  const add = (files: MediaFile[]) =>
    change((current) => withLinks(many ? linksIn(current) : [], files.map(linkToFile)));
  const { upload, isUploading, failure } = useFieldUpload(field, add);

  const links = linksIn(props.value);
  const [only] = many ? [] : links;
  const picture = only?.file && isViewable(only.file) ? only.file : undefined;
  const name = inSentence(field.label);
  const Icon = isUploading ? LuLoaderCircle : LuImagePlus;

  return (
    <div className="space-y-4">
      <Field {...frame} error={failure ?? frame.error}>
        {(control) => (
          <>
            <div
              className={clsx(
                "relative grid place-items-center overflow-hidden rounded-lg border border-line-strong bg-surface text-sm text-muted outline-accent hover:text-ink has-[input:focus-visible]:outline-2",
                picture ? "aspect-video max-h-56 w-full" : "h-13 border-dashed",
              )}
            >
              {picture && (
                <FileThumbnail
                  file={picture}
                  className={clsx("absolute! size-full", isUploading && "opacity-40")}
                />
              )}
              {(!picture || isUploading) && (
                <span
                  className={clsx(
                    "relative flex max-w-full items-center gap-2 justify-self-start pl-3",
                    only ? "pr-22" : "pr-12",
                  )}
                >
                  <Icon
                    aria-hidden
                    className={clsx("size-4 shrink-0", isUploading && "motion-safe:animate-spin")}
                  />
                  <span className="truncate">
                    {isUploading
                      ? "Uploading…"
                      : (only?.title ?? (readOnly ? `${links.length} chosen` : "Upload or drop"))}
                  </span>
                </span>
              )}
              {/* It covers the frame, so that the browser handles both clicks and drops. */}
              <input
                {...control}
                type="file"
                multiple={many}
                disabled={readOnly}
                accept={acceptOf(allowedTypes ?? undefined)}
                title={only ? `Replace ${only.title}` : "Upload"}
                onChange={({ target }) => {
                  void upload([...(target.files ?? [])]);
                  target.value = "";
                }}
                className="absolute inset-0 size-full cursor-pointer opacity-0"
              />
              {!readOnly && (
                <div className="absolute top-[7px] right-[7px] flex gap-1">
                  <IconButton
                    label={`Choose ${name} from the library`}
                    variant="secondary"
                    icon={LuImages}
                    onClick={() => setPicking(true)}
                  />
                  {only && (
                    <IconButton
                      label={`Remove ${name}`}
                      variant="secondary"
                      icon={LuX}
                      onClick={() => change(() => [])}
                    />
                  )}
                </div>
              )}
            </div>
            {many && (
              <LinkList
                label={name}
                links={links}
                change={readOnly ? undefined : change}
                controlId={control.id}
              >
                {({ file, title }) => (
                  <>
                    {file && <FileThumbnail file={file} className="my-0.5 h-9 w-12 rounded-md" />}
                    <span className="truncate">{title}</span>
                  </>
                )}
              </LinkList>
            )}
          </>
        )}
      </Field>
      {picture && !readOnly && <AltText key={picture.id} file={picture} />}
      {picking && (
        <MediaPicker kinds={allowedTypes} multiple={many} onPick={add} onClose={() => setPicking(false)} />
      )}
    </div>
  );
}
