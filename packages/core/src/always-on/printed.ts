import { PagedText, type Size, Takeover } from "../exec";
import { Cleaner, NO_BYTES } from "../text";
import { JobLineFilter } from "./job-line";
import { NoticeFilter } from "./notices";
import { TitleFilter } from "./title";

export interface PrintedOptions {
  command: string;
  size: Size;
  /** For a session with a line editor, whose redrawing would hide a typed secret from the masker. */
  isEdited: boolean;
  /** For `fg`: gets the command of the job that it names. */
  onJob?: (command: string) => void;
}

/** What a command printed, out of what its terminal got: no titles, full screens or job notices, and pagers' whole text. */
export class Printed {
  readonly takeover = new Takeover();
  readonly #title = new TitleFilter();
  readonly #jobLine: JobLineFilter | undefined;
  readonly #notices: NoticeFilter | undefined;
  readonly #editor: Cleaner | undefined;
  readonly #paged = new PagedText();

  constructor({ command, size, isEdited, onJob }: PrintedOptions) {
    const startsJob = /(?<![&>|])&(?![&>|])/.test(command);
    this.#jobLine = onJob && new JobLineFilter(onJob);
    this.#notices = /\bjobs\b/.test(command) ? undefined : new NoticeFilter(startsJob);
    this.#editor = isEdited ? new Cleaner({ ...size, colors: true }) : undefined;
  }

  get endsInJobNotice(): boolean {
    return this.#notices?.endsInNotice === true;
  }

  get isAllFed(): boolean {
    return this.#paged.isAllFed;
  }

  /** Each result is valid until the next call. */
  fromTerminal(bytes: Buffer): Buffer {
    const untitled = this.#title.push(bytes);
    const visible = this.takeover.push(this.#jobLine?.push(untitled) ?? untitled);
    return this.#fromKept(this.#notices?.push(visible) ?? visible);
  }

  #fromKept(kept: Buffer): Buffer {
    return this.#paged.fromTerminal(this.#editor?.push(kept) ?? kept);
  }

  /** Gives what is held back, ahead of a pager's text or at the end. */
  #flushEditor(): Buffer {
    return this.#editor === undefined ? NO_BYTES : this.#paged.fromTerminal(this.#editor.end());
  }

  fromPager(bytes: Buffer): Buffer {
    const before = this.#flushEditor();
    const fed = this.#paged.fromPager(bytes);
    return before.length === 0 ? fed : Buffer.concat([before, fed]);
  }

  end(): Buffer {
    const held = Buffer.from(this.#fromKept(this.#notices?.end() ?? NO_BYTES));
    return Buffer.concat([held, this.#flushEditor(), this.#paged.fromTerminal(this.takeover.end()), this.#paged.end()]);
  }
}
