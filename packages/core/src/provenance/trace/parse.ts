import { decodeBytes } from "../../system";

/** One successful system call, from a line of `strace -f -y -z`. */
export interface Call {
  pid: number;
  name: string;
  /** The quoted strings, each with the folder of the descriptor before it, where there is one. */
  paths: { text: string; folder?: string }[];
  /** The paths of the descriptors among the arguments. */
  descriptors: string[];
  /** The arguments without their strings and paths, so that no file's name can pass for a flag. */
  flags: string;
  result: number;
  /** The path of a descriptor that the call returned. */
  opened?: string;
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", v: "\v", f: "\f" };

function unescapeText(text: string): string {
  if (!/[\\\x80-\xff]/.test(text)) return text;
  const bytes = text.replace(/\\(?:([0-7]{1,3})|x([0-9a-f]{2})|(.))/gs, (_, octal?: string, hex?: string, char = "") =>
    octal || hex ? String.fromCharCode(Number.parseInt(octal ?? hex ?? "", octal ? 8 : 16)) : (ESCAPES[char] ?? char),
  );
  return decodeBytes(Buffer.from(bytes, "latin1"));
}

/** The place of the first `closer` from `at` on that no backslash escapes, or -1. */
function closing(line: string, at: number, closer: string): number {
  for (let next = at; next < line.length; next += line[next] === "\\" ? 2 : 1) if (line[next] === closer) return next;
  return -1;
}

/** Reads a line whose characters are its bytes. Undefined for anything but a whole, successful call. */
export function parseCall(line: string): Call | undefined {
  const head = /^(\d{1,10}) +(\w+)\(/.exec(line);
  if (head === null) return undefined;
  const call: Call = { pid: Number(head[1]), name: head[2] ?? "", paths: [], descriptors: [], flags: "", result: 0 };
  const special = /["<]|\) += (\d+)/g;
  let folder: string | undefined;
  for (let at = head[0].length; ; ) {
    special.lastIndex = at;
    const found = special.exec(line);
    if (found === null) return undefined;
    call.flags += line.slice(at, found.index);
    at = special.lastIndex;
    if (found[1] !== undefined) {
      const end = line[at] === "<" ? closing(line, at, ">") : -1;
      return { ...call, result: Number(found[1]), opened: end < 0 ? undefined : unescapeText(line.slice(at + 1, end)) };
    }
    const end = closing(line, at, found[0] === "<" ? ">" : '"');
    if (end < 0) return undefined;
    const text = unescapeText(line.slice(at, end));
    if (found[0] === "<") call.descriptors.push(text);
    else call.paths.push({ text, folder });
    folder = found[0] === "<" ? text : undefined;
    at = end + 1;
  }
}
