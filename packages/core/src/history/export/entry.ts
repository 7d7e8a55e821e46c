import { formatSize } from "../../config";
import { type Capture, type CaptureRecord, type ReadOptions, unsavedSpans } from "../../store";
import { builtin } from "../../system";
import { escapeControls, Masker, maskText } from "../../text";
import { isBinary, isGone } from "../content";

/** Fields that outkeep makes up itself. A wide pattern, such as one for digits, must leave them readable. */
const OWN_FIELDS = ["id", "state", "signal", "start"];

/** One capture as the formats see it. Whatever they can reach through it is masked already. */
export class Entry {
  readonly record: CaptureRecord;
  /** Secrets masked so far. */
  masked = 0;
  readonly #capture: Capture;
  /** The user's own patterns to mask. Undefined when nothing at all is masked. */
  readonly #patterns: readonly string[] | undefined;
  #isGone = false;

  constructor(capture: Capture, patterns: readonly string[] | undefined) {
    this.#capture = capture;
    this.#patterns = patterns;
    this.record = patterns ? this.#maskRecord(capture.record) : capture.record;
  }

  #maskRecord({ argv, ...rest }: CaptureRecord): CaptureRecord {
    const record: CaptureRecord = JSON.parse(JSON.stringify(rest), (key, value: unknown) => {
      if (typeof value !== "string" || OWN_FIELDS.includes(key)) return value;
      const { text, count } = maskText(value, this.#patterns);
      this.masked += count;
      return text;
    });
    // A label and its secret can be two arguments, which only the whole line shows to belong together.
    const isSafe = record.command === rest.command && maskText(argv?.join(" ") ?? "", this.#patterns).count === 0;
    return isSafe ? { ...record, argv } : record;
  }

  /** The command line, fit to be shown. */
  get command(): string {
    return escapeControls(this.record.command ?? "(unknown command)");
  }

  /** Whether the command line was run as `sh -c LINE`. */
  get hadOwnShell(): boolean {
    const { argv, command } = this.#capture.record;
    return argv?.[1] === "-c" && argv[2] === command;
  }

  isBinary(output: ReadOptions["output"]): boolean {
    try {
      return isBinary(this.#capture, output);
    } catch (error) {
      if (!isGone(error)) throw error;
      return false;
    }
  }

  *#chunks(options: ReadOptions): Generator<Buffer> {
    if (options.output === "stderr" && this.record.sizes.stderr === 0) return;
    const masker = this.#patterns ? new Masker(this.#patterns) : undefined;
    try {
      for (const chunk of this.#capture.chunks(options)) yield masker?.push(chunk) ?? chunk;
    } catch (error) {
      if (!isGone(error)) throw error;
      this.#isGone = true;
    }
    if (masker) yield masker.end();
    this.masked += masker?.count ?? 0;
  }

  /** The output in pieces, none of them empty. */
  *read(options: ReadOptions, encoding: "utf8" | "base64" = "utf8"): Generator<string> {
    const decoder = new (builtin("node:string_decoder").StringDecoder)(encoding);
    for (const chunk of this.#chunks(options)) {
      const text = decoder.write(chunk);
      if (text !== "") yield text;
    }
    const rest = decoder.end();
    if (rest !== "") yield rest;
  }

  /** Whether a write to one stream landed inside a secret on the other, which would then pass the masker. */
  #breaksSecret(): boolean {
    const { stdout, stderr } = this.record.sizes;
    if (this.#patterns === undefined || stdout === 0 || stderr === 0) return false;
    const counted = this.masked;
    const maskedSize = (output: ReadOptions["output"]): number => {
      let size = 0;
      for (const chunk of this.#chunks({ output, form: "raw" })) size += chunk.length;
      return size;
    };
    const apart = maskedSize("stdout") + maskedSize("stderr");
    const isBroken = this.masked > counted && apart !== maskedSize("all");
    this.masked = counted;
    return isBroken;
  }

  /** Both streams as whole lines of clean text, for a person to read. */
  *shown(form: "plain" | "colors"): Generator<string> {
    const { stdout, stderr } = this.record.sizes;
    let outputs: ReadOptions["output"][] = ["all"];
    if (this.isBinary("stderr")) return yield `[binary output, ${formatSize(stdout + stderr)}]\n`;
    if (this.isBinary("stdout")) {
      yield `[binary output, ${formatSize(stdout)}]\n`;
      outputs = ["stderr"];
    } else if (this.#breaksSecret()) outputs = ["stdout", "stderr"];
    for (const output of outputs) {
      let last = "\n";
      for (last of this.read({ output, form })) yield last;
      if (!last.endsWith("\n")) yield "\n";
    }
  }

  /** Each way in which the output is not whole. Ask after reading it. */
  shortfalls(): string[] {
    if (this.#isGone) return ["its output was removed before it could be read"];
    const found = this.#capture.shortfalls({ output: "all" });
    return this.#patterns ? found.map((text) => maskText(text, this.#patterns).text) : found;
  }

  /** What a reader should be told after the output: a status other than 0, and what is missing. */
  notes(): string[] {
    const { exitCode, signal } = this.record;
    const status = exitCode ? [`exit status ${exitCode}${signal ? ` (${signal})` : ""}`] : [];
    const missing = [...this.shortfalls(), ...unsavedSpans(this.record)].join("; ");
    return [...status, ...(missing ? [`not whole: ${missing}`] : [])].map(escapeControls);
  }
}

/** Writes entries as a document, piece by piece. */
export type Format = (entries: Iterable<Entry>) => Iterable<string>;
