// The answers of the API, as far as the page reads them. /api/v1/openapi.json describes them whole.
import type { FileChange, Lineage, LineageCommand, ProvenanceRecord } from "@outkeep/core/browser";

export interface Me {
  name: string;
  admin: boolean;
  teams: string[];
}

export interface User extends Me {
  disabled: boolean;
}

export interface Team {
  name: string;
  members: string[];
}

export interface Token {
  id: string;
  label: string;
  created: string;
  lastUsed: string | null;
}

export interface Invitation {
  admin: boolean;
  teams: string[];
  /** The user whose password it sets, if it makes no new one. */
  user: string | null;
}

export type Run = Pick<ProvenanceRecord, "host" | "cwd" | "start" | "durationMs" | "exitCode" | "signal">;

/** Less is known of output that came through a pipe. */
export type PartlyKnownRun = { [Key in keyof Run]: Run[Key] | null } & Pick<Run, "start">;

export interface Owned {
  owner: string;
  team: string | null;
}

export interface Summary extends Run, Owned {
  id: string;
  line: string;
}

export interface Output {
  start: string;
  end: string;
  omittedBytes: number;
}

export interface CommandDetails extends Summary {
  record: ProvenanceRecord;
  output: Output | null;
}

export interface CommandPage {
  commands: Summary[];
  next: string | null;
}

export interface FilePage {
  files: { path: string; sha256: string | null; size: number | null; change: FileChange; command: Summary }[];
  next: string | null;
}

export interface SharedLineage extends Omit<Lineage, "commands"> {
  commands: (LineageCommand & Owned)[];
}

export interface Share extends Owned {
  id: string;
  url: string;
  public: boolean;
  created: string;
  expires: string | null;
  capture: PartlyKnownRun & { command: string | null; notWhole: string | null };
}
