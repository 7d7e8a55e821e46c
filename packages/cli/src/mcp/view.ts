import {
  Capture,
  checkFormat,
  endOf,
  findExcerpt,
  gapKey,
  parseRef,
  readGap,
  readNames,
  runningIds,
  tryReadRecord,
  waitingCaptures,
} from "@outkeep/core/store";
import { didYouMean, OutkeepError } from "@outkeep/core/system";
import { doubtsAboutNewest } from "./newest";
import type { Census, Scope } from "./scope";

/** A capture, and what the assistant should know of how it was chosen. */
export interface Found {
  capture: Capture;
  notes: string[];
}

const missing = (message: string): OutkeepError => new OutkeepError("NO_CAPTURE", message);

/**
 * The captures of a scope, as one call sees them. The other readers publish the inbox and recover what killed
 * recorders left. This one reads both where they lie, so that it never writes to the store.
 */
export class View {
  readonly scope: Scope;
  /** The inbox's entries, also those outside the scope. */
  readonly waiting: ReadonlyMap<string, Capture>;
  readonly #mask: (text: string) => string;
  #census: Census | undefined;

  constructor(scope: Scope, mask: (text: string) => string) {
    checkFormat(scope.dir);
    this.scope = scope;
    this.#mask = mask;
    this.waiting = waitingCaptures(scope.dir);
  }

  get census(): Census {
    this.#census ??= this.scope.census(this.waiting);
    return this.#census;
  }

  /** Undefined alike for a capture that is gone, damaged or outside the scope. */
  get(id: string): Capture | undefined {
    const { dir } = this.scope;
    const record = tryReadRecord(dir, id);
    const capture = record ? new Capture(dir, record) : (this.waiting.get(id) ?? findExcerpt(dir, id));
    return capture && this.scope.has(capture.record) ? capture : undefined;
  }

  /** The ids of `list` and `search`, from the one that a page ended at. */
  idsFrom(first: string | undefined): string[] {
    const ids = [...this.census.running, ...this.census.finished];
    const start = first === undefined ? 0 : ids.indexOf(first);
    if (start < 0) throw missing("the cursor leads to no capture, which may have been removed: start again without it");
    return ids.slice(start);
  }

  #numbered(steps: number): Found {
    const { finished, running } = this.census;
    const capture = this.get(finished[steps] ?? (steps === 0 ? running[0] : undefined) ?? "");
    if (capture) return { capture, notes: steps === 0 ? doubtsAboutNewest(this, capture) : [] };
    const { words } = this.scope;
    if (finished.length > 0) throw missing(`no capture ${steps}: the numbers ${words} end at ${finished.length - 1}`);
    throw missing(`no finished capture ${words}; only commands run with catch or in always-on mode are saved`);
  }

  #named(name: string): Found {
    const { dir, words } = this.scope;
    const names = readNames(dir);
    // A recorder sets the name's link as it ends, so one that runs or was killed has none.
    const unlinked = runningIds(dir)
      .flatMap((id) => this.get(id) ?? [])
      .filter(({ record }) => record.name === name);
    const running = unlinked.find(({ state }) => state === "running");
    const [capture = running] = [
      this.get(names.get(name) ?? "") ?? [],
      unlinked.filter(({ state }) => state !== "running"),
    ]
      .flat()
      .sort((a, b) => endOf(b.record) - endOf(a.record));
    if (capture === undefined) {
      const known = [...names].filter(([other, id]) => this.get(id) && this.#mask(other) === other);
      throw missing(
        `no capture named @${name} ${words}${didYouMean(
          `@${name}`,
          known.map(([other]) => `@${other}`),
        )}`,
      );
    }
    if ((readGap(dir, gapKey("", name))?.time ?? 0) >= endOf(capture.record)) {
      throw missing(`the last output for @${name} was not saved; the one before it is ${capture.id}`);
    }
    return { capture, notes: running && running !== capture ? [`a later run, ${running.id}, is still running`] : [] };
  }

  find(text = "0"): Found {
    const ref = parseRef(text || "0");
    if (ref.kind === "back") return this.#numbered(ref.steps);
    if (ref.kind === "name") return this.#named(ref.name);
    if (ref.kind === "slot") throw missing(`@${ref.slot} is a slot of one terminal: give an id from list instead`);
    const capture = this.get(ref.id);
    if (capture === undefined) throw missing(`no readable capture ${this.scope.words} has the id ${ref.id}`);
    return { capture, notes: [] };
  }
}
