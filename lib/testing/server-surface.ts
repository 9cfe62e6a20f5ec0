import { createServer } from "node:http";
import { CONTENT_ACTIONS, REFRESH } from "@/lib/api/realtime/messages";
import { startMetrics } from "@/lib/server/http/metrics";
import { serveOverHttp } from "./front-door";
import type { TestSite } from "./index";
import { serveOnLoopback } from "./loopback";
import { serveRealtime } from "./realtime";

const TOKEN = "a token for the metrics";

/** The server answers these itself, from no table of routes, so each is asked for. */
async function ownRoutes(site: TestSite): Promise<string[]> {
  const url = await serveOverHttp(site, {}, async (_request, response) => void response.writeHead(404).end());
  const found: string[] = [];
  for (const address of ["/_health", "/socket.io/?EIO=4&transport=polling"])
    if ((await fetch(url + address)).ok) found.push(`route ${address.split("?")[0]} GET`);
  return found;
}

async function metrics({ cms }: TestSite): Promise<string[]> {
  const listener = startMetrics(TOKEN, () => cms).before((_request, response) =>
    response.writeHead(404).end(),
  );
  const { url } = await serveOnLoopback(createServer(listener));
  const answer = await fetch(`${url}/metrics`, { headers: { Authorization: `Bearer ${TOKEN}` } });
  const series = [...(await answer.text()).matchAll(/^# TYPE (masthead_.+)/gm)];
  return answer.ok ? ["route /metrics GET", ...series.map(([, nameAndKind]) => `metric ${nameAndKind}`)] : [];
}

async function socketEvents(site: TestSite): Promise<string[]> {
  await (await serveRealtime(site)).listen();
  const taken = [...site.api.realtime.io.sockets.sockets.values()]
    .flatMap((socket) => socket.eventNames().map(String))
    // These are Socket.IO's own.
    .filter((name) => !/^(error$|disconnect)/.test(name));
  return [
    ...taken.map((name) => `socket takes ${name}`),
    ...[...CONTENT_ACTIONS, REFRESH].map((action) => `socket sends <type>:${action}`),
  ];
}

/** The part of the promised surface that lies outside the API's routes. */
export async function describeServerSurface(site: TestSite): Promise<string[]> {
  return [...(await ownRoutes(site)), ...(await metrics(site)), ...(await socketEvents(site))];
}
