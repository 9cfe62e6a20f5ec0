import { writeFile } from "node:fs/promises";
import { seeded } from "./seeds.mjs";
import { startCeiling, startMasthead } from "./servers.mjs";
import { measure, workloadsOf } from "./workloads.mjs";

/** As shares of the ceiling's rate. */
const TARGETS = { list: 1 / 3, one: 1 / 3, filter: 1 / 5, search: 1 / 2, create: 1 / 2 };

export async function rates({ posts, seconds, requests, profile }) {
  const [ours, theirs] = [await seeded("masthead", posts), await seeded("ceiling", posts)];
  const ceiling = await startCeiling(theirs.env);
  const server = await startMasthead(ours.env, ours.content.token);
  const contenders = [
    { server, workloads: workloadsOf(server, ours.content) },
    { server: ceiling, workloads: workloadsOf(ceiling, theirs.content) },
  ];
  const rows = {};
  for (const name of requests) {
    const [result, best] = await measure(contenders, name, seconds);
    rows[name] = {
      "a second": Math.round(result.perSecond),
      ceiling: Math.round(best.perSecond),
      share: Number((result.perSecond / best.perSecond).toFixed(2)),
      target: Number(TARGETS[name].toFixed(2)),
      "p99 ms": Number(result.p99.toFixed(1)),
      "CPU µs": Math.round(result.cpu),
      "ceiling's CPU µs": Math.round(best.cpu),
    };
    if (!profile) continue;
    await server.ask("startProfile");
    await measure(contenders.slice(0, 1), name, seconds);
    await writeFile(`${name}.cpuprofile`, JSON.stringify(await server.ask("stopProfile")));
  }
  console.table(rows);
  const [usage, ceilingUsage] = [await server.ask("usage"), await ceiling.ask("usage")];
  console.log(
    `Start: ${server.startSeconds.toFixed(2)} s (the ceiling: ${ceiling.startSeconds.toFixed(2)} s).`,
  );
  console.log(`Peak memory: ${usage.peakMegabytes} MB (the ceiling: ${ceilingUsage.peakMegabytes} MB).`);
  await Promise.all([server.stop(), ceiling.stop()]);
}
