import assert from "node:assert/strict";
import { CONNECTIONS, forSeconds, repeat } from "./client.mjs";
import { LABELS, post, random, TOPICS, word } from "./data.mjs";

/** About as many requests as it takes V8 to optimize their code. */
const WARM_UP = 2000;
const LINKS = "populate[0]=topic&populate[1]=labels";
const CARDS = `/api/posts?fields[0]=title&fields[1]=slug&fields[2]=summary&${LINKS}&pagination[pageSize]=25`;

async function create(server, plural, data) {
  return (await server.send("POST", `/api/${plural}`, { data })).data.documentId;
}

async function createNamed(server, plural, count) {
  const ids = [];
  for (let n = 0; n < count; n++) ids.push(await create(server, plural, { name: `${plural}-${n}` }));
  return ids;
}

function createPost(server, { topics, labels }, number) {
  const data = post(number);
  return create(server, "posts", {
    ...data,
    topic: topics[data.topic],
    labels: data.labels.map((n) => labels[n]),
  });
}

/** Fills an empty server through its API, and answers what the workloads need to know of its content. */
export async function fill(server, posts) {
  const content = {
    posts,
    topics: await createNamed(server, "topics", TOPICS),
    labels: await createNamed(server, "labels", LABELS),
  };
  for (let number = 0; number < posts; number++) await createPost(server, content, number);
  return content;
}

/** The five requests. Each has random parameters, the same on every server, and checks its answer. */
export function workloadsOf(server, content) {
  const next = random(7);
  const below = (limit) => Math.floor(next() * limit);
  let created = content.posts;

  async function read(path, atLeast, holds = () => true) {
    const { data: rows } = await server.send("GET", path);
    assert(rows.length >= atLeast, `${path}: ${rows.length} rows`);
    assert(
      rows.every((row) => row.topic.name && row.labels.length === 3 && holds(row)),
      `${path}: wrong row`,
    );
  }

  return {
    list: () => read(`${CARDS}&sort=createdAt:desc&pagination[page]=${1 + below(40)}`, 25),
    one() {
      const slug = `post-${below(content.posts)}`;
      return read(`/api/posts?filters[slug][$eq]=${slug}&${LINKS}`, 1, (row) => row.slug === slug);
    },
    filter() {
      const topic = `topics-${below(TOPICS)}`;
      const filters = `filters[topic][name][$eq]=${topic}&filters[views][$lt]=${50_000 + below(50_000)}`;
      return read(`${CARDS}&sort=views:desc&${filters}`, 10, (row) => row.topic.name === topic);
    },
    search: () => read(`${CARDS}&_q=${word(200 + below(2000))}`, 1),
    create: () => createPost(server, content, created++),
  };
}

async function run(server, work, connections, seconds) {
  const before = await server.ask("usage");
  const result = await repeat(work, forSeconds(seconds), connections);
  const after = await server.ask("usage");
  return { ...result, cpu: after.cpuMicroseconds - before.cpuMicroseconds };
}

function together(results) {
  const sum = (of) => results.reduce((total, result) => total + of(result), 0);
  const count = sum((result) => result.count);
  return {
    perSecond: count / sum((result) => result.count / result.perSecond),
    p99: Math.max(...results.map(({ p99 }) => p99)),
    cpu: sum((result) => result.cpu) / count,
  };
}

/**
 * Warms each `{ server, workloads }` up, then measures its rate and its CPU time for each request.
 * They take turns by the second, so that whatever else the machine does bears on all.
 */
export async function measure(contenders, name, seconds) {
  const connections = name === "create" ? 1 : CONNECTIONS;
  const turn = ({ server, workloads }, length) => run(server, workloads[name], connections, length);
  for (const contender of contenders) {
    let sent = 0;
    while (sent < WARM_UP) sent += (await turn(contender, 1)).count;
    await turn(contender, seconds / 2);
  }
  const results = contenders.map(() => []);
  for (let left = seconds; left > 0; left--) {
    for (const [index, contender] of contenders.entries())
      results[index].push(await turn(contender, Math.min(left, 1)));
  }
  return results.map(together);
}
