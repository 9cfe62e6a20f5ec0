"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { LuGlobe, LuMenu, LuX } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { SignOutButton } from "../account/sign-out-button";
import { Palette } from "../palette/palette";
import { Logo } from "./logo";
import { destinationsOf, GROUPS, type Destination } from "./navigation";
import { useStudio } from "./studio-context";

const ITEM = "flex h-9 shrink-0 items-center gap-1.5 rounded-lg px-2.5 text-sm sm:gap-2 font-medium md:h-7";
const RESTING = "text-muted hover:bg-ink/5 hover:text-ink";

function NavItem({ destination, current }: { destination: Destination; current: boolean }) {
  const { href, icon: Icon, label, count } = destination;
  const { counts } = useStudio();
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      className={clsx(ITEM, "-outline-offset-2", current ? "bg-ink/7 text-ink" : RESTING)}
    >
      <Icon aria-hidden className="size-4 shrink-0 max-sm:not-in-data-unfolded:hidden" />
      <span className="truncate">{label}</span>{" "}
      <span className="ml-auto text-xs font-normal tabular-nums empty:hidden">
        {count && counts[count].toLocaleString("en")}
      </span>
    </Link>
  );
}

/** On a narrow window it is one row that scrolls, until it is unfolded. */
function Navigation({ destinations }: { destinations: Destination[] }) {
  const pathname = usePathname();
  const [current] = destinations
    .filter(({ href }) => pathname === href || (href !== "/admin" && pathname.startsWith(`${href}/`)))
    .sort((a, b) => b.href.length - a.href.length);
  const ref = useRef<HTMLElement>(null);
  const [unfoldedAt, unfoldAt] = useState<string>();
  const isUnfolded = unfoldedAt === pathname;
  if (unfoldedAt && !isUnfolded) unfoldAt(undefined);
  useEffect(() => {
    ref.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [current?.href, isUnfolded]);

  return (
    <>
      <IconButton
        label="All screens"
        icon={isUnfolded ? LuX : LuMenu}
        aria-expanded={isUnfolded}
        onClick={() => unfoldAt(isUnfolded ? undefined : pathname)}
        className="order-1 md:hidden"
      />
      <nav
        data-unfolded={isUnfolded || undefined}
        ref={ref}
        aria-label="Studio"
        className="flex w-full [scrollbar-width:thin] gap-0.5 overflow-auto data-unfolded:flex-col data-unfolded:gap-3.5 max-md:order-last md:grow md:flex-col md:gap-3.5"
      >
        {GROUPS.map((group) => {
          const members = destinations.filter((destination) => destination.group === group);
          if (members.length === 0) return null;
          return (
            <div
              key={group}
              className="flex shrink-0 grid-cols-2 gap-0.5 max-md:in-data-unfolded:grid md:flex-col md:gap-0"
            >
              {group !== "Start" && (
                <p className="col-span-full px-2.5 pb-0.5 text-xs text-muted max-md:not-in-data-unfolded:hidden">
                  {group}
                </p>
              )}
              {members.map((member) => (
                <NavItem key={member.href} destination={member} current={member === current} />
              ))}
            </div>
          );
        })}
      </nav>
    </>
  );
}

/** A column beside the screen; on a narrow window, two rows above it. */
export function Sidebar(): ReactNode {
  const visit = useStudio();
  const { headless, session } = visit;
  const { user } = session;
  return (
    <header
      aria-label="Sidebar"
      className="flex shrink-0 flex-wrap items-center gap-y-1 border-b border-line bg-canvas p-2 md:sticky md:top-0 md:h-dvh md:w-56 md:flex-col md:flex-nowrap md:items-stretch md:border-r md:border-b-0 md:p-3"
    >
      <div className="mr-auto px-2 md:mb-2 md:py-1.5">
        <Logo />
      </div>
      <Palette visit={visit} />
      <Navigation destinations={destinationsOf(visit)} />
      <hr className="mb-1 border-line max-md:hidden" />
      {!headless && (
        <a href="/" target="_blank" className={clsx(ITEM, RESTING)}>
          <LuGlobe aria-hidden className="size-4" />
          <span className="max-sm:sr-only">View website</span>
        </a>
      )}
      <div data-commands className="flex items-center gap-1">
        <Link
          href="/admin/settings/account"
          title="Your account"
          className="min-w-0 grow rounded-lg px-2.5 py-1 hover:bg-ink/5 max-md:hidden"
        >
          <span className="block truncate text-sm font-medium">{user.name}</span>{" "}
          <span className="block text-xs text-muted capitalize">{user.role}</span>
        </Link>
        <SignOutButton />
      </div>
    </header>
  );
}
