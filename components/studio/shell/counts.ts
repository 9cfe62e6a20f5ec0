import type { Client } from "@/lib/client";
import { totalOf } from "../bin/tally";
import type { Visit } from "./navigation";

export interface Counts {
  articles: number;
  bin: number;
}

export async function loadCounts(client: Client, { headless, session }: Visit): Promise<Counts> {
  const [articles, bin] = await Promise.all([
    headless || !session.rights.articles?.readDrafts
      ? 0
      : client.collection("articles").count({ status: "draft" }),
    client.bin.tally(),
  ]);
  return { articles, bin: totalOf(bin) };
}
