import clsx from "clsx";
import type { ReactNode } from "react";
import { LuFileText, LuFilm, LuImage, LuMusic } from "react-icons/lu";
import { focusOf } from "@/components/ui/focal-point";
import type { MediaFile } from "@/lib/client";
import { kindOf } from "./file-facts";

const ICONS = { images: LuImage, videos: LuFilm, audios: LuMusic, files: LuFileText };
const SHOWN_BY_BROWSERS = /^image\/(jpeg|png|apng|webp|avif|gif|svg\+xml|bmp|x-icon)$/;

export function isViewable({ mime }: MediaFile): boolean {
  return SHOWN_BY_BROWSERS.test(mime);
}

/** A file's picture, or the icon of its kind. `className` gives it its size. It is decoration: name the file beside it. */
export function FileThumbnail({ file, className }: { file: MediaFile; className?: string }): ReactNode {
  const Icon = ICONS[kindOf(file)];
  return (
    <span
      className={clsx(
        "relative grid shrink-0 place-items-center overflow-hidden bg-sunken text-muted",
        className,
      )}
    >
      {isViewable(file) ? (
        <img
          src={file.formats?.small?.url ?? file.url}
          alt=""
          loading="lazy"
          draggable={false}
          style={focusOf(file)}
          className={clsx(
            "absolute size-full",
            file.mime === "image/svg+xml" ? "object-contain p-[8%]" : "object-cover",
          )}
        />
      ) : (
        <Icon aria-hidden className="size-1/3 max-h-8 min-h-4 max-w-8 min-w-4" strokeWidth={1.5} />
      )}
    </span>
  );
}
