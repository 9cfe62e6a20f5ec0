/** Answers the address that a starting server prints, and the one-time link that creates the first admin. */
export function whenRunning(server) {
  let output = "";
  const keep = (chunk) => (output += chunk);
  return new Promise((resolve, reject) => {
    function look(chunk) {
      const url = /Masthead is running at (http[^\s"\\]+)[\s"\\]/.exec(keep(chunk))?.[1];
      if (!url) return;
      server.stdout.off("data", look);
      server.stderr.off("data", keep);
      resolve({ url, setupLink: /http[^\s"\\]+\/admin\/setup[^\s"\\]+/.exec(output)?.[0] ?? "" });
    }
    server.stdout.on("data", look);
    server.stderr.on("data", keep);
    server.once("close", () => reject(new Error(`The server did not start:\n${output}`)));
  });
}
