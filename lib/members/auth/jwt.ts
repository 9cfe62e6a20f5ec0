import { createHmac } from "node:crypto";
import { errors, jwtVerify, type JWTPayload } from "jose";
import { parseForm, type Context, type Dictionary } from "@/lib/cms";
import { lifetime } from "../options";
import { optionsOf } from "../state";
import { jwtKey, loadJwtKey } from "./jwt-key";

interface IssueOptions {
  expiresIn?: string | number | undefined;
  /** When the member's credentials were checked; by default now. */
  at?: Date;
}

function encoded(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString("base64url");
}

/** Signed without jose, which is asynchronous: projects call Strapi's `jwt.issue` and do not await it. */
export function issueJwt(
  ctx: Context,
  claims: Dictionary,
  { expiresIn, at = ctx.now() }: IssueOptions = {},
): string {
  const seconds = expiresIn === undefined ? optionsOf(ctx).jwt.expiresIn : parseForm(lifetime, expiresIn);
  const iat = Math.floor(at.getTime() / 1000);
  // `iat` is too coarse to tell the JWTs from just before a password change from the one just after.
  const payload = { ...claims, iat, exp: iat + seconds, iatMs: at.getTime() };
  const signed = `${encoded({ alg: "HS256", typ: "JWT" })}.${encoded(payload)}`;
  return `${signed}.${createHmac("sha256", jwtKey(ctx)).update(signed).digest("base64url")}`;
}

/** The claims of a JWT that is ours and has not expired. It says nothing yet about the member. */
export async function verifyJwt(ctx: Context, jwt: string): Promise<JWTPayload | undefined> {
  await loadJwtKey(ctx);
  try {
    return (await jwtVerify(jwt, jwtKey(ctx), { algorithms: ["HS256"], currentDate: ctx.now() })).payload;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}

/** In milliseconds. One that a project signed itself has only `iat`, and gets the end of that second. */
export function issuedAt({ iat = 0, iatMs }: JWTPayload): number {
  return typeof iatMs === "number" ? iatMs : iat * 1000 + 999;
}
