const SEQUENCE = /\x1b(?:[\]P^_X][^\x07\x1b]*(?:\x07|\x1b\\)?|\[[0-?]*[ -/]*[@-~]|[ -/]*[0-~])/g;

export function withoutSequences(text: string): string {
  return text.replace(SEQUENCE, "");
}

/** Bytes as latin1 text, without the escape sequences. For a look at output; `Cleaner` gives what it leaves on a screen. */
export function withoutEscapes(bytes: Buffer): string {
  return withoutSequences(bytes.toString("latin1"));
}

export function hasVisibleText(bytes: Buffer): boolean {
  return /[!-~\x80-\xff]/.test(withoutEscapes(bytes));
}
