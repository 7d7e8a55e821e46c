import { ByteSink, NO_BYTES } from "../byte-sink";
import { Carry } from "../carry";
import { KeyBody, type KeyLine } from "./key-body";
import { MASK } from "./mark";
import { Matcher } from "./matcher";
import { Reader, skipColour } from "./reader";

/** Up to this many held bytes are read again at every push. */
const SHORT_HOLD = 256;
/** With its context: "://:x@". */
const SHORTEST_SECRET = 6;

/**
 * Replaces well-known token shapes, private keys and the values of secret variables with `[masked]`. Every other byte stays.
 * A result may share memory with its input, and is valid until the next call.
 */
export class KnownSecrets {
  private masked = 0;
  private key: KeyBody | undefined;
  /** How many bytes the last scan left undecided. */
  private undecided = 0;
  private readonly matcher = new Matcher();
  private readonly carry = new Carry();
  private readonly out = new ByteSink();

  /** In a command line, a variable's unquoted value ends with its word. In output it ends with its line. */
  constructor(private readonly isCommand = false) {}

  /** Secrets masked so far. A private key counts once. */
  get count(): number {
    return this.masked;
  }

  /** Bytes held back because they may begin a secret. */
  get held(): number {
    return this.carry.length;
  }

  push(chunk: Buffer): Buffer {
    // Reading a long hold again for each small chunk is quadratic. It waits to grow by a quarter, or for a line end.
    const isEarly = this.undecided > SHORT_HOLD && this.held + chunk.length < this.undecided * 1.25;
    if (!isEarly || chunk.includes(0x0a)) return this.scan(this.carry.takeBefore(chunk), false);
    this.carry.add(chunk);
    return NO_BYTES;
  }

  end(): Buffer {
    return this.scan(this.carry.takeBefore(NO_BYTES), true);
  }

  private scan(data: Buffer, ended: boolean): Buffer {
    const reader = new Reader(data, ended, this.matcher.earlier, this.isCommand);
    let copied = 0;
    let at = 0;
    while (at < data.length) {
      if (this.key) {
        const line = this.key.read(reader, at);
        if (line === "starved") break;
        if (line) {
          this.out.append(data, copied, at);
          this.writeKeyLine(data, at, line);
          if (line.secret && this.key.justBegun) this.masked++;
          at = copied = line.end;
        } else this.key = undefined;
        continue;
      }
      const rule = this.matcher.find(reader, at);
      at = rule ? reader.end : reader.start;
      if (!rule) break;
      if (rule.opensKey) this.key = new KeyBody();
      else {
        this.out.append(data, copied, reader.start);
        this.writeMask(data, reader.start, at);
        this.masked++;
        copied = at;
      }
    }
    this.matcher.pass(data, at);
    this.carry.add(data, at);
    this.undecided = this.held;
    if (copied === 0) return data.subarray(0, at);
    this.out.append(data, copied, at);
    return this.out.take();
  }

  /** Colour codes from inside the secret follow the mask, so that later text keeps its colour. */
  private writeMask(data: Buffer, start: number, end: number): void {
    this.out.appendAscii(MASK);
    for (let at = start; at < end; ) {
      const next = skipColour(data, at, end);
      if (next > at) this.out.append(data, at, next);
      at = Math.max(next, at + 1);
    }
  }

  private writeKeyLine(data: Buffer, start: number, { end, secret }: KeyLine): void {
    this.writeScanned(data.subarray(start, secret?.start ?? end));
    if (!secret) return;
    this.writeMask(data, secret.start, secret.end);
    this.writeScanned(data.subarray(secret.end, end));
  }

  /** What surrounds key material on its line may hold a token of its own. */
  private writeScanned(bytes: Buffer): void {
    if (bytes.length < SHORTEST_SECRET) {
      this.out.append(bytes);
      return;
    }
    const inner = new KnownSecrets();
    this.out.append(inner.scan(bytes, true));
    this.masked += inner.count;
  }
}
