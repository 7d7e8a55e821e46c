// Records as `outkeep log` writes them, for the tests, the soak and the benchmarks of the server.
import { createHash } from "node:crypto";

const EPOCH = Date.UTC(2024, 0, 1);
export const START = Date.UTC(2025, 5, 1);

export const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** A file whose content is `text`. It is too large to be equal to another by chance, unless `more` gives a size. */
const entry = (change, via) => (path, text, more) => ({ path, change, via, size: 100, sha256: sha256(text), ...more });
export const used = entry("used", "argument");
export const made = entry("created", "argument");
export const program = (name) => entry("used", "program")(`/usr/bin/${name}`, name);

/** A command that started `at` seconds after START. */
export function record(at, line, files = [], more = {}) {
  const time = START + Math.round(at * 1000);
  return {
    id: `${(time - EPOCH).toString(36).padStart(8, "0")}aa`,
    ...{ capture: null, command: line, argv: line.split(" "), cwd: "/work", host: "desk", user: "me", root: false },
    ...{ start: new Date(time).toISOString(), durationMs: 10, exitCode: 0, signal: null, traced: false },
    ...{ redirects: [], files, folders: [], overlaps: [], notes: [] },
    ...more,
  };
}

export const batch = (team, records) => ({ team, commands: records.map((each) => ({ record: each, output: null })) });
