import { ImportError } from "../import-error";
import { webAddress } from "../posts/addresses";
import type { OldSite } from "../posts/post";

/** A resized copy has the size and format in its path. */
const UPLOAD_PATH = /\/content\/(?:images|media|files)\/(?:size\/[^/]+\/)?(?:format\/[^/]+\/)?(.+)/;

/** An export does not say where its site was, so `address` comes from the person importing. */
export function ghostSite(address: string | undefined): OldSite {
  const url = address && URL.canParse(address) ? webAddress(address.replace(/\/?$/, "/")) : undefined;
  if (address !== undefined && !url)
    throw new ImportError(`--site-url takes an address such as https://example.com, not "${address}".`);
  return {
    url,
    uploadPath: ({ pathname }) => UPLOAD_PATH.exec(pathname)?.[1],
    barePath: ({ pathname }) => UPLOAD_PATH.exec(pathname)?.[0],
  };
}
