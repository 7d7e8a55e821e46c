import type { Show, Size } from "../exec";
import type { Recording } from "../store";
import type { CaptureOptions } from "./capture";
import type { Control } from "./control";
import type { LiveOutput } from "./live-output";

/** One call of `capture`, as the code that runs it on pipes or on a terminal sees it. */
export interface Call {
  argv: readonly string[];
  cwd: string;
  /** The command's whole environment. */
  env: NodeJS.ProcessEnv;
  options: CaptureOptions;
  control: Control;
  live: LiveOutput;
  /** Absent when nothing is to be printed. */
  show: Show | undefined;
  warn(message: string): void;
  storeDir(): string;
  /** Makes the recording. */
  record(terminal?: Size): Recording;
}
