import { isInside, realPath } from "@outkeep/core/provenance";
import {
  allIds,
  type Capture,
  type CaptureRecord,
  endOf,
  lastReuse,
  terminalHistory,
  tryReadRecord,
} from "@outkeep/core/store";
import { homeFolder, listFolder } from "@outkeep/core/system";

/** The ids of the captures in a scope. */
export interface Census {
  /** The latest start first. */
  running: string[];
  /** The latest end first, since that is the output that the user saw last. */
  finished: string[];
  /** The captures that `--ttl` has given again as a terminal's last output. They count as ending then. */
  reused: Map<string, Showing>;
}

/** Where and when an output was last shown to the user. */
export interface Showing {
  terminal: string;
  time: number;
}

function reusesIn(dir: string): Map<string, Showing> {
  const reused = new Map<string, Showing>();
  for (const terminal of listFolder(`${dir}/terminals`)) {
    const time = lastReuse(dir, terminal) ?? 0;
    const [id] = time > 0 ? terminalHistory(dir, terminal) : [];
    if (id !== undefined && time > (reused.get(id)?.time ?? 0)) reused.set(id, { terminal, time });
  }
  return reused;
}

/** Which captures exist for the tools: those made in or below the starting folder, or all. */
export class Scope {
  /** The store. */
  readonly dir: string;
  /** The starting folder, with its links resolved. */
  readonly folder = realPath(".");
  /** Undefined when every capture is seen. */
  readonly within: string | undefined;
  /** A word for the user, when the starting folder narrows less than they may think. */
  readonly caution: string | undefined;
  /** When each finished capture ended, or null if it is outside. Neither changes, so a record is read once. */
  #ends = new Map<string, number | null>();

  constructor(dir: string, all: boolean) {
    this.dir = dir;
    this.within = all ? undefined : this.folder;
    if (!all && isInside(realPath(homeFolder()), this.folder)) {
      this.caution = `started in ${this.folder}, so the captures of every project below it are visible; start it in one project's folder to narrow that`;
    }
  }

  /** Completes "no capture …". */
  get words(): string {
    return this.within === undefined ? "in any folder" : `in or below ${this.within}`;
  }

  has({ cwd }: Pick<CaptureRecord, "cwd">): boolean {
    return this.within === undefined || (cwd.startsWith("/") && isInside(realPath(cwd), this.within));
  }

  census(waiting: ReadonlyMap<string, Capture>): Census {
    const [ends, verdicts] = [new Map<string, number | null>(), new Map<string, boolean>()];
    const running: string[] = [];
    for (const id of new Set([...waiting.keys(), ...allIds(this.dir)])) {
      const known = this.#ends.get(id);
      if (known !== undefined) ends.set(id, known);
      const record = known === undefined ? (waiting.get(id)?.record ?? tryReadRecord(this.dir, id)) : undefined;
      if (record === undefined) continue;
      const isSeen = verdicts.get(record.cwd) ?? this.has(record);
      verdicts.set(record.cwd, isSeen);
      if (record.state !== "running") ends.set(id, isSeen ? endOf(record) : null);
      else if (isSeen) running.push(id);
    }
    this.#ends = ends;
    const finished = [...ends.keys()].filter((id) => ends.get(id) !== null);
    const reused = reusesIn(this.dir);
    const timeOf = (id: string): number => reused.get(id)?.time ?? ends.get(id) ?? 0;
    finished.sort((a, b) => timeOf(b) - timeOf(a) || (a < b ? 1 : -1));
    return { running: running.sort().reverse(), finished, reused };
  }
}
