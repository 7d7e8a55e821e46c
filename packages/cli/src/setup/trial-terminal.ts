import { attachPty, loadPty, planOnPty, spawnForPty } from "@outkeep/core/exec";
import { uptimeMs } from "@outkeep/core/system";
import { cleanBytes } from "@outkeep/core/text";

const SIZE = { columns: 200, rows: 24 };
const KEPT_BYTES = 16 * 1024;
/** What every terminal answers, and programs therefore wait for: its kind, its health and the cursor's place. */
const ANSWERS: Readonly<Record<string, string>> = { c: "?62c", "0c": "?62c", "5n": "0n", "6n": "1;1R" };

/** A program on a terminal that nobody sees. */
export interface TrialTerminal {
  readonly ended: Promise<unknown>;
  /** The last lines shown, as clean text. */
  screen(): string;
  /** How long nothing has been printed. */
  quietMs(): number;
  type(text: string): void;
  /** Ends the program at once, so that a shell saves no history. */
  close(): void;
}

export function openTrialTerminal(argv: readonly string[], env: NodeJS.ProcessEnv, cwd: string): TrialTerminal {
  const addon = loadPty();
  const launch = planOnPty(argv, env, { stdin: true, stderr: true, descriptors: [] });
  const { control, ended, kill } = spawnForPty(launch, { isSession: true, descriptors: [], cwd });
  const pty = attachPty(addon, control, SIZE, ["sane"]);
  const type = (text: string): void => void pty.input.type(Buffer.from(text));
  let shown = Buffer.alloc(0);
  let printedAt = uptimeMs();
  pty.pump((chunk) => {
    shown = Buffer.concat([shown, chunk]).subarray(-KEPT_BYTES);
    printedAt = uptimeMs();
    for (const sequence of chunk.toString("latin1").split("\x1b[").slice(1)) {
      const answer = ANSWERS[/^\d?[cn]/.exec(sequence)?.[0] ?? ""];
      if (answer !== undefined) type(`\x1b[${answer}`);
    }
    return undefined;
  });
  return {
    ended,
    screen: () => cleanBytes(shown, SIZE).toString(),
    quietMs: () => uptimeMs() - printedAt,
    type,
    close() {
      kill("SIGKILL");
      pty.close();
      control.destroy();
    },
  };
}
