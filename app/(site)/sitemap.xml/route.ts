import { runtime } from "@/lib/runtime";
import { parsePageNumber } from "../_lib/request";
import { sitemap } from "../_lib/sitemap";
import { xmlResponse } from "../_lib/xml";

// Next.js would otherwise make a file of this name once, at build time.
export const dynamic = "force-dynamic";

export async function GET(request: Request): Promise<Response> {
  runtime().allowCaching();
  const file = new URL(request.url).searchParams.get("page");
  return xmlResponse(await sitemap(file ? parsePageNumber(file) : null));
}
