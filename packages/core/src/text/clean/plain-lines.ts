/** Below this, a DataView costs more than it saves. */
const LONG_RUN = 256;

/** Skips printable ASCII and LFs four bytes at a time. */
function skipAscii(view: DataView, start: number): number {
  let at = start;
  for (const last = view.byteLength - 4; at <= last; at += 4) {
    const quad = view.getInt32(at, true);
    // The top bit of each byte answers for it: DEL or above, below a space, and not LF. No sum of ASCII carries.
    const isHigh = quad | (quad + 0x01010101);
    const isControl = ~(quad + 0x60606060) & ((quad ^ 0x0a0a0a0a) + 0x7f7f7f7f);
    if (((isHigh | isControl) & 0x80808080) !== 0) break;
  }
  return at;
}

/** The end of the text from `start` on that holds no controls but tabs and line ends. */
export function plainEnd(bytes: Buffer, start: number): number {
  const { length } = bytes;
  let view: DataView | undefined;
  for (let at = start; at < length; at++) {
    const byte = bytes[at] as number;
    if (byte >= 0x20 && byte < 0x7f) continue;
    if (byte === 0x0a && at - start > LONG_RUN) {
      view ??= new DataView(bytes.buffer, bytes.byteOffset, length);
      at = skipAscii(view, at + 1) - 1;
    }
    if (byte === 0x0a || byte === 0x09 || (byte === 0x0d && bytes[at + 1] === 0x0a)) continue;
    const c1Control = byte === 0xc2 && ((bytes[at + 1] ?? 0) & 0xe0) === 0x80;
    if (byte <= 0x7f || c1Control) return at;
  }
  return length;
}

/** Where the last `count` whole lines between `start` and `end` begin; `start` if there are no more than that. */
export function startOfLastLines(bytes: Buffer, start: number, end: number, count: number): number {
  let left = count;
  if (end - start <= count) return start;
  for (let at = end - 1; at >= start; at--) if (bytes[at] === 0x0a && left-- === 0) return at + 1;
  return start;
}
