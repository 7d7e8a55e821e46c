import type { Hash } from "node:crypto";
import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { attempt, builtin, decodeBytes, encodeBytes, hostName, ifPresent, readSome, withFile } from "../../system";
import type { Stdin } from "./stdin";

/** A command that is about to run, with all that its key is made of. */
export interface Subject {
  argv: readonly string[];
  cwd: string;
  merge?: boolean;
  /** It runs on a terminal. */
  tty?: { isShown: boolean };
  /** Variables that count, with undefined for one that is unset. */
  variables: readonly (readonly [name: string, value: string | undefined])[];
  /** What the shell says of a function, an alias or a builtin. */
  definition?: string;
  stdin: Stdin;
}

/** What a shell would have replaced, had it not been quoted. */
const UNEXPANDED = /[*?[{$]|^~/;

export const newHash = (): Hash => builtin("node:crypto").createHash("sha256");

export const digestOf = (data: string | Uint8Array): string => newHash().update(data).digest("hex");

function digestOfFile(path: Buffer): string {
  const [hash, buffer] = [newHash(), Buffer.allocUnsafe(256 * 1024)];
  withFile(path, "r", (fd) => {
    for (let count = readSome(fd, buffer); count > 0; count = readSome(fd, buffer)) {
      hash.update(buffer.subarray(0, count));
    }
  });
  return hash.digest("hex");
}

/** `above` has the folders that are not entered: those on the way here, to which a link may lead back, and the store. */
function contentOf(path: Buffer, above: readonly Stats[]): string {
  const stat = ifPresent(() => statSync(path));
  if (stat === undefined) return attempt(() => lstatSync(path)) ? `link ${readlinkSync(path, "hex")}` : "missing";
  if (stat.isFile()) return `file ${digestOfFile(path)}`;
  if (!stat.isDirectory() || above.some(({ dev, ino }) => dev === stat.dev && ino === stat.ino)) return "other";
  const hash = newHash();
  for (const name of readdirSync(path, "buffer").sort(Buffer.compare)) {
    hash.update(name).update(`\0${contentOf(Buffer.concat([path, Buffer.from("/"), name]), [...above, stat])}\0`);
  }
  return `folder ${hash.digest("hex")}`;
}

/** What each file or folder holds now. Throws when that cannot be told. */
export function describeFiles(names: readonly string[], cwd: string, storeDir: string): string[] {
  return names.map((name) => {
    const path = encodeBytes(name.startsWith("/") ? name : `${cwd}/${name}`);
    const stat = ifPresent(() => statSync(path));
    // It would stay missing, however the files that it was meant for change.
    if (!stat && UNEXPANDED.test(name)) throw new Error(`no file is named ${name}, and patterns are not expanded`);
    // Reading a pipe would take what the command may want.
    if (stat && !stat.isFile() && !stat.isDirectory()) throw new Error(`${name} is neither a file nor a folder`);
    return `${contentOf(path, [statSync(storeDir)])} ${name}`;
  });
}

/** The folder under its real name. Node's own name for it has lost any bytes that are not UTF-8. */
export function realFolder(cwd: string): string {
  return decodeBytes(realpathSync.native(cwd.includes("\ufffd") && cwd === process.cwd() ? "." : cwd, "buffer"));
}

/** What shapes the output of a command on a terminal: its width, and which of our streams are a person's. */
function terminalOf(isShown: boolean): unknown[] {
  const [stdin, stdout, stderr] = [0, 1, 2].map(builtin("node:tty").isatty);
  if (isShown && stdout && !stderr) throw new Error("a redirected stderr is not saved from a terminal");
  return [isShown, stdin, stdout, stdout ? process.stdout.columns : stderr && process.stderr.columns];
}

/** Equal for two runs when one's output may stand for the other's. It is stored, so any secret in it is hashed. */
export function keyOf({ argv, cwd, merge, tty, variables, definition, stdin }: Subject, files: string[]): string {
  const hashed = (value: unknown): string => digestOf(JSON.stringify(value));
  return JSON.stringify({
    argv,
    cwd,
    host: hostName(),
    merge: merge || undefined,
    tty: tty && terminalOf(tty.isShown),
    variables: variables.length > 0 ? hashed(variables) : undefined,
    definition: definition && hashed(definition),
    files: files.length > 0 ? files : undefined,
    stdin: stdin.digest,
  });
}
