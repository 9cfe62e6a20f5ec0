"use client";

import { useEffect, useState, type ReactNode } from "react";
import { keysOf } from "@/components/ui/choices";
import { CountCard } from "@/components/ui/count-card";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { withConnection } from "./connection";

const POLL_MS = 2000;

const KINDS = {
  staff: ["Staff", "Staff"],
  member: ["Member", "Members"],
  token: ["API token", "API tokens"],
  anonymous: ["Visitor", "Visitors"],
} as const;

type Kind = keyof typeof KINDS;

interface Census {
  total: number;
  byKind: Record<Kind, number>;
  listed: {
    id: string;
    kind: Kind;
    name: string | null;
    address: string;
    since: string;
    following: number;
  }[];
}

function useCensus(): Census | "loading" | "cut off" {
  const [census, setCensus] = useState<Census | "loading" | "cut off">("loading");
  useEffect(
    () =>
      withConnection((socket) => {
        const ask = () =>
          socket
            .timeout(2 * POLL_MS)
            .emit("connections", (_: unknown, answer?: Census | null) => setCensus(answer ?? "cut off"));
        const timer = setInterval(ask, POLL_MS);
        ask();
        return () => clearInterval(timer);
      }),
    [],
  );
  return census;
}

export function Connections(): ReactNode {
  const census = useCensus();
  if (census === "loading") return <Skeleton label="Counting the connections" />;
  if (census === "cut off") {
    return (
      <Notice tone="warning" title="This page has no live connection.">
        It keeps trying. Behind a proxy, see that /socket.io is passed on.
      </Notice>
    );
  }

  const { total, byKind, listed } = census;
  const head = (
    <>
      <th>Who</th>
      <th className="w-44 @max-xl:hidden">Address</th>
      <th className="w-36 @max-xl:hidden">Documents followed</th>
      <th className="w-28">Since</th>
    </>
  );
  return (
    <>
      <ul aria-label="Connections by kind" className="mb-6 grid grid-cols-2 gap-2 @xl:grid-cols-4 @xl:gap-4">
        {keysOf(KINDS).map((kind) => (
          <CountCard key={kind} label={KINDS[kind][1]} count={byKind[kind]} />
        ))}
      </ul>
      <Table label="Connections" head={head}>
        {listed.map(({ id, kind, name, address, since, following }) => (
          <Row key={id}>
            <td className="truncate">
              {name && <span className="mr-2 font-medium">{name}</span>}{" "}
              <span className="text-muted">{KINDS[kind][0]}</span>
            </td>
            <td className="truncate text-muted @max-xl:hidden">{address}</td>
            <td className="text-muted tabular-nums @max-xl:hidden">{following}</td>
            <td className="truncate text-muted">
              <Time value={since} recent />
            </td>
          </Row>
        ))}
      </Table>
      {total > listed.length && (
        <p className="mt-3 px-2 text-sm text-muted">
          and {(total - listed.length).toLocaleString("en")} more
        </p>
      )}
    </>
  );
}
