import { nextTabStop } from "./row";

/** The columns at which tabs stop: every eighth, until a program such as `tabs` sets its own. */
export class TabStops {
  /** A 1 for each stop. */
  private own: Uint8Array | undefined;

  constructor(private readonly columns: number) {}

  get areStandard(): boolean {
    return this.own === undefined;
  }

  /** The next stop, or the last column. */
  after(x: number): number {
    if (this.own === undefined) return nextTabStop(x, this.columns);
    const stop = this.own.indexOf(1, x + 1);
    return stop === -1 ? this.columns - 1 : stop;
  }

  /** The stop before, or the first column. */
  before(x: number): number {
    return x === 0 ? 0 : Math.max(this.own?.lastIndexOf(1, x - 1) ?? (x - 1) & ~7, 0);
  }

  set(x: number, isStop: boolean): void {
    this.own ??= Uint8Array.from({ length: this.columns }, (_, column) => Number(column % 8 === 0));
    this.own[x] = Number(isStop);
  }

  clear(): void {
    this.own = this.own?.fill(0) ?? new Uint8Array(this.columns);
  }

  reset(): void {
    this.own = undefined;
  }
}
