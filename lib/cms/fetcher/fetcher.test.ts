import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { startReceiver } from "@/lib/testing/receiver";
import { isHostRule, mayReach } from "./addresses";
import { guardedFetcher, type FetchOptions } from "./fetcher";

// Every request here names a mock's own port on loopback, so a broken guard would reach nothing else.
// The other ranges are only ever given to `mayReach`, which opens no socket.

function fetcherWith(privateHosts: string[], addresses = ["127.0.0.1"]) {
  const resolve = vi.fn(async () => addresses);
  const fetcher = guardedFetcher({ privateHosts, resolve });
  const get = (url: string, options: Partial<FetchOptions> = {}) =>
    fetcher.fetch(url, { maxBytes: 2 ** 20, timeoutMs: 30_000, ...options }, async ({ status, body }) => ({
      status,
      text: await text(body),
    }));
  return { get, resolve, check: fetcher.check };
}

describe("which addresses may be reached", () => {
  test.each([
    ...["127.9.9.9", "0.0.0.0", "10.1.2.3", "172.31.0.1", "192.168.0.9", "169.254.7.7", "100.64.0.1"],
    ...[
      "198.18.0.1",
      "224.0.0.1",
      "255.255.255.255",
      "::",
      "::1",
      "fe80::1%eth0",
      "fd12::1",
      "fec0::1",
      "ff02::1",
    ],
    ...["::ffff:10.1.2.3", "::a01:203", "64:ff9b::a01:203", "2002:a01:203::1", "2001::1"],
  ])("not %s", (address) => expect(mayReach("a.test", address, [])).toBe(false));

  test.each(["11.0.0.1", "172.32.0.1", "2a00::1", "::ffff:11.0.0.1", "64:ff9b::b00:1"])("%s", (address) =>
    expect(mayReach("a.test", address, [])).toBe(true),
  );

  test("an exception covers its name, address or range, and nothing beside it", () => {
    const rules = ["Builds.test", "10.1.0.0/16", "192.168.0.9", "fd12::/16"];
    const reaches = (address: string, host = "a.test") => mayReach(host, address, rules);
    expect(["10.1.2.3", "::ffff:10.1.2.3", "192.168.0.9", "fd12::1"].filter((one) => !reaches(one))).toEqual(
      [],
    );
    expect(["10.2.0.1", "192.168.0.10", "fd13::1"].filter((one) => reaches(one))).toEqual([]);
    expect([reaches("10.2.0.1", "builds.test"), reaches("10.2.0.1", "a.builds.test")]).toEqual([true, false]);
    expect([...rules, "localhost"].every(isHostRule)).toBe(true);
    expect(["", "*", "10.1", "10.0.0.0/33", "http://a.test", "a.test:80"].filter(isHostRule)).toEqual([]);
  });
});

describe("the guarded fetcher", () => {
  test("refuses loopback however it is spelt, and every scheme but two, before it connects", async () => {
    const { port, requests } = await startReceiver();
    const { get } = fetcherWith([]);
    const spellings = [
      "127.0.0.1",
      "127.1",
      "2130706433",
      "0x7f.0.0.1",
      "0177.0.0.1",
      "[::ffff:127.0.0.1]",
      "public.test@127.0.0.1",
    ];
    for (const host of [...spellings, "localhost"])
      await expect(get(`http://${host}:${port}/`)).rejects.toMatchObject({ reason: "private" });
    for (const url of [`ftp://127.0.0.1:${port}/`, "data:text/plain,hello", "no address"])
      await expect(get(url)).rejects.toMatchObject({ reason: "address" });
    expect(requests).toEqual([]);
  });

  test("connects to the address that it checked, asking for it once", async () => {
    const { url, port, requests } = await startReceiver();
    const { get, resolve } = fetcherWith(["127.0.0.1"]);
    expect(await get(`${url}/a?b`)).toEqual({ status: 200, text: "ok" });
    expect(resolve.mock.calls).toEqual([["receiver.test"]]);
    expect(requests).toMatchObject([{ path: "/a?b", headers: { host: `receiver.test:${port}` } }]);
  });

  test("refuses a name if any of its addresses is closed, or it has none", async () => {
    const { url } = await startReceiver();
    await expect(fetcherWith(["127.0.0.1"], ["127.0.0.1", "::1"]).check(url)).rejects.toMatchObject({
      reason: "private",
    });
    await expect(fetcherWith([], []).check(url)).rejects.toThrow(
      "The name receiver.test could not be found.",
    );
  });

  test("checks each redirect, follows five, and none after a POST", async () => {
    const inner = await startReceiver();
    const { url, requests } = await startReceiver((response, { path }) => {
      const hops = Number(path.slice(1));
      if (hops === 0) return response.end("arrived");
      return response
        .writeHead(302, { Location: hops > 0 ? `/${hops - 1}` : decodeURIComponent(path.slice(1)) })
        .end();
    });
    const { get } = fetcherWith(["receiver.test"]);
    const towards = (target: string) => get(`${url}/${encodeURIComponent(target)}`);
    expect((await get(`${url}/5`)).text).toBe("arrived");
    await expect(get(`${url}/6`)).rejects.toMatchObject({ reason: "redirects" });
    await expect(towards(`http://127.0.0.1:${inner.port}/`)).rejects.toMatchObject({ reason: "private" });
    await expect(towards(`http://inner.test:${inner.port}/`)).rejects.toMatchObject({ reason: "private" });
    await expect(towards("data:text/plain,hello")).rejects.toMatchObject({ reason: "address" });
    expect(inner.requests).toEqual([]);
    expect((await get(`${url}/1`, { post: { headers: {}, body: "{}" } })).status).toBe(302);
    expect(requests.at(-1)).toMatchObject({ path: "/1", text: "{}" });
  });

  test("caps the size, whether or not it is declared", async () => {
    const { url } = await startReceiver((response, { path }) => {
      if (path === "/declared") return response.writeHead(200, { "Content-Length": 11 }).flushHeaders();
      response.write("x".repeat(Number(path.slice(1))));
      return response.end();
    });
    const { get } = fetcherWith(["127.0.0.1"]);
    expect((await get(`${url}/10`, { maxBytes: 10 })).text).toHaveLength(10);
    for (const path of ["/11", "/declared"])
      await expect(get(url + path, { maxBytes: 10 })).rejects.toMatchObject({ reason: "size", status: 413 });
  });

  test("gives up on a resolver, an answer or a body that never ends, and names no more than the host", async () => {
    const { url, port } = await startReceiver((response, { path }) => {
      if (path === "/drip") response.write("a start");
      if (path === "/secret") response.destroy();
      if (path === "/switch") response.writeHead(101, { Connection: "Upgrade", Upgrade: "other" }).end();
    });
    const { get, resolve } = fetcherWith(["127.0.0.1"]);
    resolve.mockReturnValueOnce(new Promise(() => undefined));
    for (const path of ["/unresolved", "/silent", "/drip"])
      await expect(get(url + path, { timeoutMs: 100 })).rejects.toMatchObject({ reason: "time" });
    await expect(get(`${url}/switch`)).rejects.toMatchObject({ reason: "unreachable" });
    await expect(get(`${url}/secret`)).rejects.toThrow(
      `The connection to receiver.test:${port} failed (ECONNRESET).`,
    );
  });
});
