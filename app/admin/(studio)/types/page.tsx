import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { TypeBuilder } from "@/components/studio/type-builder/type-builder";
import { staffScreen } from "../../visit";

export const metadata: Metadata = { title: "Type builder" };

export default function TypesPage(): Promise<ReactNode> {
  return staffScreen("/admin/types", async (client, { mayBuildTypes }) => {
    if (!mayBuildTypes) notFound();
    return <TypeBuilder saved={await client.staff.types.draft([])} />;
  });
}
