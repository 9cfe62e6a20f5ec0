import type { TestProject } from "vitest/node";
import { startPostgresServer } from "./postgres-server";

/** Vitest's global setup for the run on PostgreSQL: a real server, removed afterwards. */
export default async function startPostgres(project: TestProject): Promise<() => Promise<void>> {
  const server = await startPostgresServer();
  project.provide("postgresUrl", server.url);
  return server.remove;
}
