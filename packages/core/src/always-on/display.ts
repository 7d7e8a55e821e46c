import type { UserTerminal } from "../exec";
import { escapeControls } from "../text";

export type Screen = Pick<UserTerminal, "flushed" | "write">;

/** Shows the shell's output as it is. */
export class Display {
  protected readonly screen: Screen;

  constructor(screen: Screen) {
    this.screen = screen;
  }

  /** Prompts, echo, and whatever else is not a command's output. */
  show(bytes: Buffer): void {
    this.screen.write(bytes);
  }

  showOutput(bytes: Buffer): void {
    this.screen.write(bytes);
  }

  say(message: string): void {
    this.show(Buffer.from(`outkeep: ${escapeControls(message)}\r\n`));
  }

  beginOutput(): void {}

  endOutput(): void {}

  keys(_keys: Buffer): void {}

  /** Undefined when more can be shown at once. */
  ready(): Promise<unknown> | undefined {
    return this.screen.flushed();
  }
}
