import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { badRequest } from "../http";

/** One of OWASP's settings for scrypt, which takes 32 MiB. Each hash names its own, so this may be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const SHORTEST = 8;

let turn: Promise<unknown> = Promise.resolve();

/** One at a time, so that a flood of guesses takes neither the memory nor all of Node's threads. */
function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  const run = () =>
    new Promise<Buffer>((resolve, reject) => {
      // Keyboards differ in how they compose one accented letter.
      scrypt(password.normalize("NFKC"), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  const result = turn.then(run, run);
  turn = result;
  return result;
}

export async function hashPassword(password: string, cost = COST): Promise<string> {
  if ([...password].length < SHORTEST) throw badRequest(`a password needs at least ${SHORTEST} characters`);
  const salt = randomBytes(16).toString("hex");
  const key = await derive(password, salt, cost);
  return ["scrypt", cost.N, cost.r, cost.p, salt, key.toString("hex")].join(":");
}

/** With no hash it takes as long to say no, so that time does not tell who has an account. */
export async function isPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) return derive(password, "", COST).then(() => false);
  const [, N, r, p, salt = "", key = ""] = hash.split(":");
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, "hex"));
}
