import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import bcrypt from "bcryptjs";

// One of OWASP's equivalent scrypt settings: the one that needs 32 MB for each hash, not 128.
export const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;
const BCRYPT = /^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$/;

/** Hashes that `withPasswordHashed` has ready. Each is used once, so no salt is shared. */
const ready = new Set<{ password: string; hash: string }>();

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** The hash names its own cost, so that the cost can rise without locking anyone out. */
async function newHash(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join("$");
}

export async function hashPassword(password: string): Promise<string> {
  const made = [...ready].find((candidate) => candidate.password === password);
  if (!made) return newHash(password);
  ready.delete(made);
  return made.hash;
}

/**
 * Does the slow hashing before `write` takes the write lock. The write is still given the password
 * itself, so that the schema's rules and a project's hooks can judge it.
 */
export async function withPasswordHashed<Result>(
  password: unknown,
  write: () => Promise<Result>,
): Promise<Result> {
  if (typeof password !== "string") return write();
  const made = { password, hash: await newHash(password) };
  ready.add(made);
  try {
    return await write();
  } finally {
    ready.delete(made);
  }
}

async function matchesScrypt(password: string, hash: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = "", expected] = hash?.startsWith("scrypt$") ? hash.split("$") : [];
  const cost = expected ? { N: Number(N), r: Number(r), p: Number(p) } : COST;
  const key = await derive(password, Buffer.from(salt, "base64"), cost);
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, "base64"));
}

/**
 * Takes our hashes, and the bcrypt ones that come from Strapi. Scrypt runs even with no hash of its
 * kind, so the time does not tell whether an account exists.
 */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const matches = await Promise.all([
    matchesScrypt(password, hash),
    hash !== undefined && BCRYPT.test(hash) && bcrypt.compare(password, hash),
  ]);
  return matches.includes(true);
}
