import { notFound } from "next/navigation";

/** Brings unknown addresses inside the site's layout, so that their 404 has its header and footer. */
export default function MissingPage(): never {
  notFound();
}
