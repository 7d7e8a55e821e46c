const NOTHING = Buffer.alloc(0);
const LONGEST = 4096;

const CHANGED = String.raw`\[\d+\] *[+-]? +(?:\d+ +)?(?:[Dd]one|[Ee]xit \d+|[Tt]erminated|[Kk]illed|[Hh]angup|Stopped|[Ss]uspended)(?: \([ \w]+\))?  .*`;
const WORDED = String.raw`zsh: suspended .*|fish: Job \d+, .* has (?:ended|stopped)|Suspended`;
const STARTED = String.raw`\[\d+\](?: \d+)+`;
const REDRAW = String.raw`(?:\r|\x1b\[[\d;]*[mJK]|\x1b\(B)*`;
/** Newer fish 4 tells the terminal that the command has finished, ahead of any hook. */
const FINISHED = /\x1b\]133;D[;\d]{0,8}(?:\x07|\x1b\\)$/;
const LONGEST_FINISHED = 17;

/** Drops what the shell says about jobs, which comes after a command's output and before any hook. */
export class NoticeFilter {
  readonly #notice: RegExp;
  #held = NOTHING;
  #hasNotice = false;
  /** What is held ends in a line that lacks only its line end to be a notice. */
  #isUnfinished = false;

  /** "[1] 4242" is a notice only after a line with `&`: R prints the same. */
  constructor(startsJob: boolean) {
    this.#notice = new RegExp(`^${REDRAW}(?:${CHANGED}|${WORDED}${startsJob ? `|${STARTED}` : ""})\\r\\n$`);
  }

  get endsInNotice(): boolean {
    return this.#hasNotice;
  }

  /** Lines that look like notices are held, and come out if more output follows. */
  push(chunk: Buffer): Buffer {
    const data = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk]);
    const mark = FINISHED.exec(data.toString("latin1", Math.max(data.length - LONGEST_FINISHED, 0)))?.[0] ?? "";
    const beforeMark = data.length - mark.length;
    // A terminal may hand over a line and its end in two reads.
    const lastLine = data.lastIndexOf(0x0a) + 1;
    const rest = data.length - lastLine > LONGEST ? "" : data.toString("latin1", lastLine);
    this.#isUnfinished = mark === "" && rest !== "" && this.#notice.test(rest.replace(/\r?$/, "\r\n"));
    const end = this.#startOfNotices(data, this.#isUnfinished ? lastLine : beforeMark);
    this.#hasNotice = end < beforeMark && !this.#isUnfinished;
    this.#held = end === data.length ? NOTHING : Buffer.from(data.subarray(end));
    return data.subarray(0, end);
  }

  /** Gives what was held and has turned out to be output. */
  end(): Buffer {
    return this.#isUnfinished ? this.#held : NOTHING;
  }

  /** Empty lines after a notice belong to it: fish prints one for each further row of its prompt. */
  #startOfNotices(data: Buffer, length: number): number {
    let first = length;
    for (let end = length; end > 1 && data[end - 1] === 0x0a && length - end < LONGEST; ) {
      const start = data.lastIndexOf(0x0a, end - 2) + 1;
      if (end - start !== 2 || data[start] !== 0x0d) {
        if (end - start > LONGEST || !this.#notice.test(data.toString("latin1", start, end))) break;
        first = start;
      }
      end = start;
    }
    return first;
  }
}
