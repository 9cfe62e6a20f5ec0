import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

export const CONNECTIONS = 8;

/** Requests to a server on this machine. Any answer but a success is thrown. */
export function clientOf(port, token) {
  const agent = new http.Agent({ keepAlive: true });
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };

  function send(method, path, body) {
    return new Promise((resolve, reject) => {
      const request = http.request({ host: "127.0.0.1", port, path, method, agent, headers }, (response) => {
        const chunks = [];
        response.on("data", (chunk) => chunks.push(chunk));
        response.on("end", () => {
          const text = Buffer.concat(chunks).toString();
          if (response.statusCode < 300) resolve(text && JSON.parse(text));
          else reject(new Error(`${response.statusCode} ${path}: ${text.slice(0, 200)}`));
        });
      });
      request.on("error", reject);
      request.end(body && JSON.stringify(body));
    });
  }

  return {
    url: `http://127.0.0.1:${port}`,
    token,
    send,
    isHealthy: () =>
      send("GET", "/_health").then(
        () => true,
        () => false,
      ),
    close: () => agent.destroy(),
  };
}

/** Repeats `work` on several connections for as long as `goesOn()`. Times are in milliseconds. */
export async function repeat(work, goesOn, connections = CONNECTIONS, pauseMs = 0) {
  const times = [];
  const start = performance.now();
  const keepSending = async () => {
    do {
      const sent = performance.now();
      await work();
      times.push(performance.now() - sent);
      if (pauseMs > 0) await sleep(pauseMs);
    } while (goesOn());
  };
  await Promise.all(Array.from({ length: connections }, keepSending));
  times.sort((a, b) => a - b);
  return {
    count: times.length,
    perSecond: (times.length * 1000) / (performance.now() - start),
    p99: times[Math.floor(times.length * 0.99)],
    worst: times.at(-1),
  };
}

export function forSeconds(seconds) {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}
