"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { ProgressBar } from "./progress-bar";

function Progress() {
  return useLinkStatus().pending && <ProgressBar />;
}

/** A link that answers a click at once. It does not prefetch: every screen is read fresh. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <Progress />
    </NextLink>
  );
}
