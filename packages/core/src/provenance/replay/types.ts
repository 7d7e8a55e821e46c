import type { HashOptions } from "../hash";
import type { Holder } from "./sources";

export interface ReplayOptions extends HashOptions {
  /** The folder to rebuild in. It must be new or empty. */
  in: string;
  /** The old folder that it stands for. Default: the nearest that holds the folder of every step. */
  from?: string;
  /** The steps' environment. Default: this process's. */
  env?: NodeJS.ProcessEnv;
  /** A descriptor for what the steps print. Default: it is dropped. */
  output?: number;
  /** Called before each step, with its place in the plan. */
  onStep?: (step: ReplayStep, index: number) => void;
}

export interface ReplayStep {
  /** Of the logged command. */
  id: string;
  /** The command as it will run, and where. */
  line: string;
  cwd: string;
}

export interface ReplayPlan {
  /** The old folder, and the new one. */
  from: string;
  to: string;
  /** The kernel will keep the steps from writing outside the new folder. */
  confined: boolean;
  steps: ReplayStep[];
  /** Each with the file that has its recorded version now. One from outside that is unchanged is read where it is. */
  sources: ({ path: string } & Holder)[];
  /** Programs that are not the recorded ones. They are used as they are. */
  changedPrograms: string[];
  warnings: string[];
  /** Why it cannot run. With any, nothing is run or written. */
  problems: string[];
}

export interface ReplayedFile {
  /** In the new folder, and in the old one. */
  path: string;
  original: string;
  /** The id of the step that made it. */
  step: string;
  /** "unknown" is a file with no recorded checksum. */
  outcome: "same" | "differs" | "missing" | "unknown";
  /** How it differs, where the original is still there and that can be put in a line. */
  difference?: string;
}

export interface ReplayResult {
  plan: ReplayPlan;
  files: ReplayedFile[];
  same: boolean;
  /** The first step with a file that did not come out the same. */
  diverged: ReplayStep | undefined;
}
