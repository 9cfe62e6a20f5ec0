import { notFound } from "next/navigation";
import { siteMetadata, sitePage } from "../_lib/route";

export const generateMetadata = siteMetadata(async () => notFound());

/** Brings unknown addresses inside the site's layout, so that their 404 has its header and footer. */
export default sitePage(async () => notFound());
