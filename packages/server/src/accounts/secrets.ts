import { createHash, randomBytes } from "node:crypto";

/** In hex, so that a double click selects all of it and it never starts like an option. */
export const newSecret = () => randomBytes(24).toString("hex");

/** What the database holds in a secret's place. Secrets are random, so a fast hash is enough. */
export const hashOf = (secret: string) => createHash("sha256").update(secret).digest("hex");
