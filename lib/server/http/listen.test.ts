import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { parseSettings } from "../settings";
import { drain, listen } from "./listen";

test("only a WebSocket is an upgrade: a request that offers HTTP/2 is answered as usual", async () => {
  const { server, port } = await listen(parseSettings({ PORT: "0" }));
  onTestFinished(() => drain(server));
  server.on("request", (incoming, response) => incoming.pipe(response));
  server.on("upgrade", (_, socket) => socket.end("HTTP/1.1 200 OK\r\n\r\nupgraded"));
  async function offering(Upgrade: string) {
    const sent = request({
      host: "127.0.0.1",
      port,
      method: "POST",
      headers: { Connection: "Upgrade", Upgrade },
    });
    return text((await once(sent.end("echo"), "response"))[0]);
  }
  expect([await offering("h2c"), await offering("websocket")]).toEqual(["echo", "upgraded"]);
});

test("headers get 20 seconds and a whole request an hour, and Node looks often enough to hold them to it", async () => {
  const { server } = await listen(parseSettings({ PORT: "0" }));
  onTestFinished(() => drain(server));
  expect(server).toMatchObject({
    headersTimeout: 20_000,
    requestTimeout: 3_600_000,
    connectionsCheckingInterval: 5000,
  });
});
