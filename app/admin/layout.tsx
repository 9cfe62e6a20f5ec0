import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Toaster } from "@/components/ui/toaster";

export const metadata: Metadata = {
  title: { default: "Masthead", template: "%s · Masthead" },
  icons: "/icon.svg",
  robots: { index: false, follow: false },
  // The first admin's link carries a secret, and previews load images from other sites.
  referrer: "same-origin",
};

export default function AdminLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      {children}
      <Toaster />
    </>
  );
}
