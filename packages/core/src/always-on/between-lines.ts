import { NO_BYTES, withoutEscapes } from "../text";

const LONGEST = 2048;
const ENTER = 0x0d;
/** A message of the shell's own as the last line. bash may add the faulty line, and zsh blanks to end the row. */
const REFUSAL = /[\r\n]-?(?:\S*\/)?(?:bash|zsh)[\w.-]*: (?!suspended|you have).*\r\n[^\n]*$/;
/** When `!word` finds nothing, bash draws its prompt again and runs no hook. */
const FAILED_EXPANSION = /[\r\n]-?(?:\S*\/)?bash[\w.-]*: [!^:]\S*: /;
/** tcsh does not name itself. Below the typed line it prints a sentence. */
const TCSH_REFUSAL = /\n.*\.\r\n[^\n]*$/;

/** Watches the terminal while no line runs, for a line that was entered and that no hook has reported. */
export class BetweenLines {
  /** The last key was Enter. */
  wasEntered = false;
  #tail = NO_BYTES;

  keysTyped(keys: Buffer): void {
    this.wasEntered = keys.at(-1) === ENTER;
  }

  push(bytes: Buffer): void {
    this.#tail = Buffer.concat([this.#tail, bytes.subarray(-LONGEST)]).subarray(-LONGEST);
  }

  /** A line with a syntax error never starts. */
  endsInRefusal(isTcsh: boolean): boolean {
    return (isTcsh ? TCSH_REFUSAL : REFUSAL).test(withoutEscapes(this.#tail));
  }

  get hasFailedExpansion(): boolean {
    return this.#tail.includes(": ") && FAILED_EXPANSION.test(withoutEscapes(this.#tail));
  }

  reset(): void {
    this.wasEntered = false;
    this.#tail = NO_BYTES;
  }
}
