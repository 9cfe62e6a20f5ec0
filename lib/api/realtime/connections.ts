import type { Socket } from "socket.io";
import { listenerOf, type Listener } from "./listeners";
import { subscriptionsOf } from "./subscriptions";

const MOST_LISTED = 100;

/** Who is connected, as an admin sees it. It holds no credentials, so it may travel between servers. */
export interface Connections {
  total: number;
  byKind: Record<Listener["kind"], number>;
  listed: object[];
}

function noConnections(): Connections {
  return { total: 0, byKind: { anonymous: 0, member: 0, token: 0, staff: 0, system: 0 }, listed: [] };
}

export function describeConnections(sockets: readonly Socket[]): Connections {
  const { byKind } = noConnections();
  for (const socket of sockets) byKind[listenerOf(socket).kind]++;
  const listed = sockets.slice(0, MOST_LISTED).map((socket) => ({
    id: socket.id,
    kind: listenerOf(socket).kind,
    name: listenerOf(socket).user?.username ?? null,
    address: socket.handshake.address,
    since: new Date(socket.handshake.issued).toISOString(),
    following: subscriptionsOf(socket).length,
  }));
  return { total: sockets.length, byKind, listed };
}

export function sumConnections(servers: readonly Connections[]): Connections {
  const sum = noConnections();
  for (const { total, byKind, listed } of servers) {
    sum.total += total;
    for (const kind of Object.keys(byKind) as Listener["kind"][]) sum.byKind[kind] += byKind[kind];
    sum.listed.push(...listed.slice(0, MOST_LISTED - sum.listed.length));
  }
  return sum;
}
