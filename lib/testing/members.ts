import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { issueJwt, ROLE_UID, USER_UID } from "@/lib/members";
import { callerWith, type Answer, type Caller } from "./caller";
import type { TestSite } from "./index";

interface TestMember {
  id: number;
  documentId: string;
  http: Caller;
}

export function bearer({ api }: TestSite, token: string): Caller {
  return callerWith(api, { Authorization: `Bearer ${token}` });
}

/** Posts to a route under `/api/auth` as a visitor. */
export function auth({ anonymous }: TestSite, route: string, body: object): Promise<Answer> {
  return anonymous.send("POST", `/api/auth/${route}`, { body });
}

/** A signed-in member, made without the slow hashing. `facts` may hold a password's hash. */
export async function addMember(
  site: TestSite,
  username: string,
  { role = "authenticated", ...facts }: { role?: string; password?: string } = {},
): Promise<TestMember> {
  const [found] = await site.ctx.documents(ROLE_UID).findMany({ filters: { type: role } });
  const data = { username, email: `${username}@example.com`, confirmed: true, role: found?.documentId };
  const { id, documentId } = await site.ctx.documents(USER_UID).create({ data }, facts);
  return { id, documentId, http: bearer(site, issueJwt(site.ctx, { id })) };
}

/** The mail written to the data folder since the last call. */
export async function takeMail({ ctx, dataDir }: TestSite): Promise<string[]> {
  await ctx.outbox.deliverDue();
  const folder = join(dataDir, "mail");
  const names = await readdir(folder).catch(() => []);
  const mails = await Promise.all(names.sort().map((name) => readFile(join(folder, name), "utf8")));
  await rm(folder, { recursive: true, force: true });
  return mails;
}
