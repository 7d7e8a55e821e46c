import { NO_BYTES, withoutEscapes } from "../text";

const LONGEST = 16 * 1024;
/** zsh's and fish's words around the job's command. bash and tcsh print it bare, and bash may add its folder. */
const FORMS = [
  /^\[\d+\] +[-+ ] +(?:\d+ +)?(?:continued|running|done) +(.*)$/s,
  /^Send job \d+,? [(“'](.*)[)”'] to foreground$/s,
  /^(.*?)(?:\t\(wd: .*\))?$/s,
];
/** zsh gives each further stage of a pipeline a line of its own. */
const FURTHER_STAGE = /\|\s*\n\s+(?:\d+ +)?(?:continued|running|done) +/g;
const REFUSAL = /^(?:\S+: )?fg: /;

/** Takes the line in which `fg` names its job off the start of the output. */
export class JobLineFilter {
  /** Undefined once that line has passed. */
  #held: Buffer | undefined = NO_BYTES;
  readonly #onJob: (command: string) => void;

  constructor(onJob: (command: string) => void) {
    this.#onJob = onJob;
  }

  push(chunk: Buffer): Buffer {
    if (this.#held === undefined) return chunk;
    const data = Buffer.concat([this.#held, chunk]);
    const end = /^[\s\S]*?[^|\s][ \r]*\n/.exec(data.toString("latin1"))?.[0].length;
    this.#held = end === undefined && data.length < LONGEST ? data : undefined;
    if (end === undefined) return this.#held === undefined ? data : NO_BYTES;
    const line = Buffer.from(withoutEscapes(data.subarray(0, end)), "latin1")
      .toString()
      .trim();
    if (REFUSAL.test(line)) return data;
    const [command = line] = FORMS.flatMap((form) => form.exec(line)?.[1] ?? []);
    this.#onJob(command.replace(FURTHER_STAGE, "| "));
    return data.subarray(end);
  }
}
