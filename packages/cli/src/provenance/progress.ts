import { basename } from "node:path";
import { formatSize } from "@outkeep/core/config";
import type { OnProgress } from "@outkeep/core/provenance";
import { attempt, writeAll } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { isTerminal, programName } from "../program";

const FIRST_AFTER_MS = 500;
const THEN_EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Shows long hashing on a terminal, in one line that is gone afterwards. */
export function hashingProgress(): OnProgress | undefined {
  if (process.env.TERM === "dumb" || !isTerminal(2)) return undefined;
  const write = (text: string): void => void attempt(() => writeAll(2, text));
  let due: number | undefined;
  let isShown = false;
  return ({ path, done, size }) => {
    due ??= Date.now() + FIRST_AFTER_MS;
    if (done >= size) {
      if (isShown) write(CLEAR_LINE);
      [due, isShown] = [undefined, false];
    } else if (Date.now() >= due) {
      const name = escapeControls(basename(path)).slice(0, 24);
      write(
        `${CLEAR_LINE}${programName()}: hashing ${name}: ${Math.floor((100 * done) / size)}% of ${formatSize(size)}`,
      );
      [due, isShown] = [Date.now() + THEN_EVERY_MS, true];
    }
  };
}
