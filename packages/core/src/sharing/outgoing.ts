import { loadConfig, pushBanAt } from "../config";
import { isBinary, isGone } from "../history";
import { isStillHeld, type ProvenanceRecord, readProvenance } from "../provenance";
import { Capture, findExcerpt, tryReadRecord } from "../store";
import { attempt } from "../system";
import { cutToEnds, type Ends } from "./cut";
import { type Mask, maskRecord, maskWith, patternsToSendWith } from "./mask-record";
import { maskedText } from "./masked-text";
import { whyWithheld } from "./withheld";

/** All that is sent of one logged command. */
export interface Item {
  record: ProvenanceRecord;
  /** Null when it was not saved, or is gone. */
  output: Ends | null;
}

/** Far more than is sent, since cleaning can shrink progress bars to nothing. */
const WINDOW = 128 * 1024;

/** Makes a store's records fit to be sent. */
export class Outgoing {
  readonly #dir: string;
  readonly #outputBytes: number;
  readonly #patterns = patternsToSendWith();
  readonly #mask: Mask = maskWith(this.#patterns);
  readonly #folders = new Map<string, { isHeld: boolean; ignored: readonly string[] }>();

  constructor(dir: string, outputBytes: number) {
    this.#dir = dir;
    this.#outputBytes = outputBytes;
  }

  /** A project's rules go with its records, wherever the push is started. */
  #rulesAt(cwd: string): { isHeld: boolean; ignored: readonly string[] } {
    const rules = this.#folders.get(cwd) ?? {
      isHeld: pushBanAt(cwd) !== undefined,
      ignored: loadConfig({ cwd }).settings.ignoreCommands,
    };
    this.#folders.set(cwd, rules);
    return rules;
  }

  #outputOf(record: ProvenanceRecord): Ends | null {
    const id = record.capture;
    const saved = id === null ? undefined : attempt(() => tryReadRecord(this.#dir, id));
    const capture = saved ? new Capture(this.#dir, saved) : id && attempt(() => findExcerpt(this.#dir, id));
    if (!capture) return null;
    const notes: string[] = [];
    const [first, second] = (["stdout", "stderr"] as const).filter((stream) => {
      const reason =
        whyWithheld(record, capture, stream, this.#rulesAt(record.cwd).ignored) ??
        (capture.record.sizes[stream] > 0 && isBinary(capture, stream) ? "it is binary" : undefined);
      if (reason !== undefined) notes.push(`[${stream} is not sent: ${reason}]\n`);
      return reason === undefined && capture.record.sizes[stream] > 0;
    });
    const { text = "", skipped = 0 } = first ? maskedText(capture, second ? "all" : first, this.#patterns, WINDOW) : {};
    if (capture.record.omitted) notes.push("[the size limit cut this output]\n");
    const parting = notes.length > 0 && text !== "" && !text.endsWith("\n") ? "\n" : "";
    const ends = cutToEnds(text + parting + notes.join(""), this.#outputBytes);
    return { ...ends, omittedBytes: ends.omittedBytes > 0 ? ends.omittedBytes + skipped : 0 };
  }

  /** "held" when its project's `.outkeeprc` sets `push` to false, and undefined when it has gone. A damaged one throws. */
  item(id: string): Item | "held" | undefined {
    const record = readProvenance(this.#dir, id);
    if (record === undefined) return undefined;
    if (this.#rulesAt(record.cwd).isHeld || isStillHeld(record)) return "held";
    const { heldBy: _, ...own } = record;
    const masked = maskRecord(own, this.#mask);
    try {
      return { record: masked, output: this.#outputOf(record) };
    } catch (error) {
      if (!isGone(error)) throw error;
      return { record: masked, output: null };
    }
  }
}
