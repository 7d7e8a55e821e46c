import { readFileSync } from "node:fs";
import { isId } from "../store";
import { builtin, ifPresent, writePrivate } from "../system";
import { pushesDir } from "./turn";

/** In the place of a team's name, which can be neither. */
export const PRIVATE = "-";
export const REFUSED = "!";

/**
 * Which records one account of one server has acknowledged: lines of `ID TEAM;`, of which the last for an id counts.
 * It lists ids and keeps no high-water mark, because a long command's record appears after those of later ones.
 */
export class Ledger {
  readonly #file: string;
  readonly entries = new Map<string, string>();

  constructor(dir: string, url: string, user: string) {
    const key = builtin("node:crypto").createHash("sha256").update(`${url} ${user}`).digest("hex").slice(0, 16);
    this.#file = `${pushesDir(dir)}/sent.${key}`;
    const text = ifPresent(() => readFileSync(this.#file, "utf8")) ?? "";
    // A line that a kill has cut short lacks its semicolon.
    for (const [, id = "", team = ""] of text.matchAll(/^(\w+) (\S+);$/gm)) if (isId(id)) this.entries.set(id, team);
  }

  add(ids: readonly string[], team: string): void {
    if (ids.length > 0) writePrivate(this.#file, `\n${ids.map((id) => `${id} ${team};\n`).join("")}`, "a");
    for (const id of ids) this.entries.set(id, team);
  }
}
