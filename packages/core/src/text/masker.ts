import { decodeBytes, encodeBytes } from "../system";
import { KnownSecrets } from "./mask/known-secrets";
import { UserPatterns } from "./mask/user-patterns";

export { MASK } from "./mask/mark";

/** In `TOKEN=a b`, the secret is "a b" if printenv printed it, and "a" if it is a command line. */
export type TextKind = "output" | "command";

/**
 * Replaces secrets with `[masked]`. Every other byte stays.
 * A result may share memory with its input, and is valid until the next call.
 */
export class Masker {
  private readonly known: KnownSecrets;
  private readonly users: UserPatterns | undefined;

  /** `patterns` is the setting `maskPatterns`. With any, a line is held back until it ends. */
  constructor(patterns: readonly string[] = [], kind: TextKind = "output") {
    this.known = new KnownSecrets(kind === "command");
    this.users = patterns.length > 0 ? new UserPatterns(patterns) : undefined;
  }

  /** Secrets masked so far. A private key counts once. */
  get count(): number {
    return this.known.count + (this.users?.count ?? 0);
  }

  /** Bytes held back because they may begin a secret. */
  get held(): number {
    return this.known.held + (this.users?.held ?? 0);
  }

  /** One of the user's patterns took too long, and all output from there on is left out. */
  get hasGivenUp(): boolean {
    return this.users?.hasGivenUp ?? false;
  }

  push(chunk: Buffer): Buffer {
    const masked = this.known.push(chunk);
    return this.users?.push(masked) ?? masked;
  }

  end(): Buffer {
    const masked = this.known.end();
    return this.users ? Buffer.concat([this.users.push(masked), this.users.end()]) : masked;
  }
}

/** Masks a whole text, which is taken for a command line unless `kind` says otherwise. */
export function maskText(
  text: string,
  patterns?: readonly string[],
  kind: TextKind = "command",
): { text: string; count: number } {
  const masker = new Masker(patterns, kind);
  const masked = Buffer.concat([Buffer.from(masker.push(encodeBytes(text))), masker.end()]);
  return { text: masker.count === 0 ? text : decodeBytes(masked), count: masker.count };
}
