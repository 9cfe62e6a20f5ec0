import "./fonts.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageLanguage } from "@/lib/runtime";

// Content and settings belong to the running server: nothing is rendered at build time.
export const dynamic = "force-dynamic";

export const metadata: Metadata = { title: "Masthead", icons: "/icon.svg" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang={pageLanguage()}>
      <body>{children}</body>
    </html>
  );
}
