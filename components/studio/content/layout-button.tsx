"use client";

import { useState, useTransition, type ReactNode } from "react";
import { LuSettings2 } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { notifyFailure } from "@/components/ui/toaster";
import type { TypeModel } from "@/lib/client";

/** The dialog's code is fetched on the first click: a list needs no drag and drop until then. */
export function LayoutButton({ type }: { type: TypeModel }): ReactNode {
  const [dialog, setDialog] = useState<ReactNode>();
  const [busy, startLoading] = useTransition();
  if (!type.mayConfigure) return null;

  const open = () =>
    import("./layout-dialog").then(
      ({ LayoutDialog }) => setDialog(<LayoutDialog type={type} onClose={() => setDialog(undefined)} />),
      () =>
        notifyFailure({
          title: "The dialog could not be loaded.",
          details: ["Check your connection, then reload the page."],
        }),
    );

  return (
    <>
      <IconButton
        label="Configure the view"
        icon={LuSettings2}
        busy={busy}
        onClick={() => startLoading(open)}
      />
      {dialog}
    </>
  );
}
