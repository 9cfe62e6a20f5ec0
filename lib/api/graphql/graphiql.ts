import { randomBytes } from "node:crypto";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import type { Call } from "../call";

const WELCOME = `# You are asking with your own rights as a member of staff.
# To see what a token or a member gets, add an Authorization header below.

{
  i18NLocales {
    code
  }
}
`;

/** One page with everything in it. Its policy lets it reach no host but this one. */
export function graphiqlPage(call: Call): Response {
  const nonce = randomBytes(16).toString("base64");
  const page = renderGraphiQL({
    title: "GraphQL · Masthead",
    endpoint: call.req.path,
    defaultQuery: WELCOME,
  });
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "connect-src 'self'",
    "frame-ancestors 'self'",
  ];
  return call.html(page.replace("<script>", `<script nonce="${nonce}">`), 200, {
    "Content-Security-Policy": policy.join("; "),
  });
}
