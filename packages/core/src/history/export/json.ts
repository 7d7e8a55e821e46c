import { toSafeJson } from "../../text";
import type { Entry } from "./entry";

/** One object a line: the record, `stdout` and `stderr` (or `stdoutBase64` and `stderrBase64`), and `shortfalls`. */
export function* asJson(entries: Iterable<Entry>): Generator<string> {
  for (const entry of entries) {
    yield toSafeJson(entry.record).slice(0, -1);
    for (const output of ["stdout", "stderr"] as const) {
      const isBinary = entry.isBinary(output);
      yield `,"${output}${isBinary ? "Base64" : ""}":"`;
      for (const piece of entry.read({ output }, isBinary ? "base64" : "utf8")) yield toSafeJson(piece).slice(1, -1);
      yield '"';
    }
    yield `,"shortfalls":${toSafeJson(entry.shortfalls())},"redacted":${entry.masked}}\n`;
  }
}
