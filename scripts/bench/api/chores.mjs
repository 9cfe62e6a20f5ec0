// Long work for a server to do beside its reads. Each chore gets ready, and answers the work to be timed.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { wxrCase } from "../import-wxr.mjs";
import { masthead } from "./servers.mjs";
import { binPostsAfter, withDatabase } from "./sqlite.mjs";

const IMPORTED_POSTS = 1000;
const PHOTO = { width: 6000, height: 4000, channels: 3, background: "grey" };

async function request(server, path, init) {
  const response = await fetch(server.url + path, init);
  if (!response.ok) throw new Error(`${response.status} ${path}: ${await response.text()}`);
  return response;
}

function upload(server, path, headers, file) {
  const body = new FormData();
  body.set("files", file);
  return request(server, path, { method: "POST", headers, body });
}

async function signInAsAdmin(server, env) {
  const account = { email: "bench@example.com", password: crypto.randomUUID() };
  const args = ["user", "create", "--email", account.email, "--role", "admin"];
  await masthead(args, { ...env, MASTHEAD_PASSWORD: account.password });
  const init = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(account),
  };
  const { headers } = await request(server, "/api/_staff/session", init);
  return { cookie: headers.get("set-cookie").split(";")[0] };
}

export const chores = {
  nothing: () => () => sleep(2000),

  async "an import in the studio"({ server, env }) {
    const headers = await signInAsAdmin(server, env);
    const file = new File([...wxrCase.text(IMPORTED_POSTS)], wxrCase.file);
    return async () => {
      let { data: run } = await (await upload(server, "/api/_staff/imports", headers, file)).json();
      while (run.state === "running") {
        await sleep(250);
        run = (await (await request(server, `/api/_staff/imports/${run.id}`, { headers })).json()).data;
      }
      assert.equal(run.state, "done");
    };
  },

  async "resizing photos"({ server }) {
    const { default: sharp } = await import("sharp");
    const photo = await sharp({ create: { ...PHOTO, noise: { type: "gaussian", mean: 128, sigma: 10 } } })
      .jpeg()
      .toBuffer();
    const headers = { authorization: `Bearer ${server.token}` };
    return async () => {
      for (const name of ["a", "b", "c"])
        await upload(server, "/api/upload", headers, new File([photo], `${name}.jpg`));
    };
  },

  "waiting for the write lock":
    ({ server, env }) =>
    () =>
      withDatabase(env.DATA_DIR, async (db) => {
        db.exec("begin immediate");
        const waiting = server.send("POST", "/api/topics", { data: { name: "Late" } });
        await sleep(2000);
        db.exec("rollback");
        await waiting;
      }),

  async "a slow query"({ server }) {
    const filters = [0, 1, 2].map((n) => `filters[$or][${n}][body][$containsi]=nowhere${n}`).join("&");
    const scan = () => server.send("GET", `/api/posts?${filters}`);
    // It takes two runs to prove it slow.
    await scan();
    await scan();
    return async () => {
      for (let count = 0; count < 8; count++) await scan();
    };
  },

  async "emptying the bin"({ server, env, kept }) {
    await withDatabase(env.DATA_DIR, (db) => binPostsAfter(db, kept));
    server.close();
    return () => server.send("DELETE", "/api/posts/bin/empty");
  },
};
