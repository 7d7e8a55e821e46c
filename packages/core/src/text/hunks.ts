const COLOR = String.raw`\x1b\[[0;]*[1-9][\d;]*m`;
/** git ends each coloured stretch with the first, and GNU diff with the second. */
const RESET = String.raw`\x1b\[0?m`;
const GIT_RESET = String.raw`\x1b\[m`;
const CODES = new RegExp(`${COLOR}|${RESET}`, "g");

const HEADER = new RegExp(String.raw`^(${COLOR})?@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@(${RESET})?`);
const SIGN = new RegExp(String.raw`^(?:${COLOR})?([-+ \\])`);

/** A context line's sign, or a coloured stretch with no code inside it but the reverse video of diff-highlight. */
const STRETCH = new RegExp(String.raw`^ ${GIT_RESET}|${COLOR}(?:[^\x1b]|\x1b\[2?7m)*${GIT_RESET}`, "g");
const FAULTY_SPACE = String.raw`${COLOR}[ \t\r]+${GIT_RESET}`;
/** git colours a line's sign, its indentation, its text and the space at its end apart. */
const GIT_LINE = new RegExp(
  String.raw`^(?<start>(?<color>${COLOR}|)[-+ ](?:${GIT_RESET}(?:${FAULTY_SPACE}|[ \t])*\k<color>)?)` +
    String.raw`(?<text>[^\n]*?)(?<end>${GIT_RESET}(?:${FAULTY_SPACE})?\r*\n)$`,
);
const GNU_LINE = new RegExp(String.raw`^(?<start>${COLOR})(?<text>[^\n]*)(?<end>${RESET}\r?\n)$`);

function unframed(line: string, frame: RegExp): string | undefined {
  const { start, text, end } = frame.exec(line)?.groups ?? {};
  return start === undefined || end === undefined
    ? undefined
    : start.replace(CODES, "") + text + end.replace(CODES, "");
}

/**
 * Follows the hunks of a unified diff, line by line, to tell the colours that git or diff added from escape codes in
 * the files themselves. Without those, as in a snapshot of a program's output, the diff would no longer apply.
 */
export class HunkReader {
  /** How many lines of each file the hunk has yet to show. */
  #old = 0;
  #new = 0;
  #coloredBy: "git" | "gnu" | "nobody" = "nobody";

  get isInHunk(): boolean {
    return this.#old > 0 || this.#new > 0;
  }

  /** Takes the next line, as latin1 with its line end. Gives it without added colours, if it is surely a file's. */
  ownText(line: string): string | undefined {
    const sign = this.isInHunk ? SIGN.exec(line)?.[1] : undefined;
    if (sign === undefined) return this.#begin(line);
    if (sign === "\\") return undefined;
    if (sign !== "+") this.#old--;
    if (sign !== "-") this.#new--;
    if (this.#coloredBy !== "git" && line.startsWith(sign)) return line;
    if (this.#coloredBy === "nobody") return undefined;
    if (this.#coloredBy === "gnu") return unframed(line, GNU_LINE);
    // A word diff has stretches anywhere in a line, and is not known by its header.
    return line.replace(STRETCH, "").includes("\x1b") ? unframed(line, GIT_LINE) : line.replace(CODES, "");
  }

  #begin(line: string): undefined {
    const [header, color, oldCount = "1", newCount = "1", reset] = HEADER.exec(line) ?? [];
    const isKnown = header !== undefined && (color === undefined) === (reset === undefined);
    [this.#old, this.#new] = isKnown ? [Number(oldCount), Number(newCount)] : [0, 0];
    this.#coloredBy = reset === undefined ? "nobody" : reset === "\x1b[m" ? "git" : "gnu";
  }
}
