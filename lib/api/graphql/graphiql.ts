import { randomBytes } from "node:crypto";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { isApiType, may, type Context } from "@/lib/cms";
import type { Call } from "../call";
import { queryNames } from "./schema/names";

function welcome(ctx: Context): string {
  const type = [...ctx.model.types.values()].find(
    (one) => isApiType(one) && one.kind === "collectionType" && may(ctx, one, "find"),
  );
  const fields = ["documentId", type?.titleField?.name ?? "updatedAt"].join("\n    ");
  return `# You are asking with your own rights.
# To ask as a token or a member, add an
# Authorization header below.

{
  ${type ? queryNames(type).many : "uploadFiles"} {
    ${fields}
  }
}
`;
}

/** One page with everything in it. Its policy lets it reach no host but this one. */
export function graphiqlPage(call: Call): Response {
  const nonce = randomBytes(16).toString("base64");
  const page = renderGraphiQL({
    title: "GraphQL · Masthead",
    endpoint: call.req.path,
    defaultQuery: welcome(call.var.ctx),
  });
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "frame-ancestors 'self'",
  ];
  return call.html(page.replace("<script>", `<script nonce="${nonce}">`), 200, {
    "Content-Security-Policy": policy.join("; "),
  });
}
