import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { staffScreen } from "../../visit";

/** Keeps a mistyped address inside the studio, instead of on the website's 404 page. */
export default function UnknownPage(): Promise<ReactNode> {
  return staffScreen("/admin", notFound);
}
