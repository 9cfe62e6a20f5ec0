"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { IconType } from "react-icons";
import { LuFileText, LuGlobe, LuHouse, LuTrash2 } from "react-icons/lu";
import { Link } from "@/components/ui/link";
import { SignOutButton } from "../account/sign-out-button";
import { Logo } from "./logo";
import { useStudio } from "./studio-context";

const ITEM = "flex h-9 items-center gap-2 rounded-lg px-2.5 text-sm font-medium";
const RESTING = "text-muted hover:bg-ink/5 hover:text-ink";

function NavItem(props: { href: string; icon: IconType; label: string; count?: number }) {
  const { href, icon: Icon, label, count } = props;
  const pathname = usePathname();
  const current = href === "/admin" ? pathname === href : pathname.startsWith(href);
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      className={clsx(ITEM, current ? "bg-ink/7 text-ink" : RESTING)}
    >
      <Icon aria-hidden className="size-4 shrink-0" />
      {label}{" "}
      <span className="ml-auto text-xs font-normal tabular-nums empty:hidden">
        {count?.toLocaleString("en")}
      </span>
    </Link>
  );
}

/** A column beside the screen; on a narrow window, two rows above it. */
export function Sidebar({ headless }: { headless: boolean }): ReactNode {
  const { session, counts } = useStudio();
  const { user } = session;
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-y-1 border-b border-line bg-canvas p-2 md:sticky md:top-0 md:h-dvh md:w-56 md:flex-col md:flex-nowrap md:items-stretch md:border-r md:border-b-0 md:p-3">
      <div className="mr-auto px-2 md:mb-3 md:py-2">
        <Logo />
      </div>
      <nav aria-label="Studio" className="flex w-full gap-0.5 max-md:order-last md:grow md:flex-col">
        <NavItem href="/admin" icon={LuHouse} label="Home" />
        {!headless && (
          <>
            <NavItem href="/admin/articles" icon={LuFileText} label="Articles" count={counts?.articles} />
            <NavItem href="/admin/bin" icon={LuTrash2} label="Bin" count={counts?.bin} />
          </>
        )}
      </nav>
      {!headless && (
        <a href="/" target="_blank" className={clsx(ITEM, RESTING)}>
          <LuGlobe aria-hidden className="size-4" />
          View website
        </a>
      )}
      <div className="flex items-center gap-2 border-line md:mt-1 md:border-t md:pt-3 md:pl-2.5">
        <div className="min-w-0 grow max-md:sr-only">
          <p className="truncate text-sm font-medium" title={user.email}>
            {user.name}
          </p>
          <p className="text-xs text-muted capitalize">{user.role}</p>
        </div>
        <SignOutButton />
      </div>
    </header>
  );
}
