import type { ReactNode } from "react";
import { LuFileQuestion } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";

export default function StudioNotFound(): ReactNode {
  const action = (
    <Link href="/admin/bin" className={buttonClass()}>
      Look in the bin
    </Link>
  );
  return (
    <EmptyState icon={LuFileQuestion} heading="h1" title="There is nothing here" action={action}>
      If this was a document, it has been binned or deleted, or is not yours to edit. Home offers any changes
      to it that this browser kept.
    </EmptyState>
  );
}
