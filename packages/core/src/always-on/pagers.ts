import { existsSync } from "node:fs";
import type { Config } from "../config";
import { PagerTap, standInFolder } from "../exec";
import type { Channel } from "./channel";

/** Keeps a stand-in for each pager that a shell can find, and tells the shell where they are. */
export class Pagers {
  readonly tap: PagerTap;
  readonly #channel: Channel;
  /** The shell's PATH, and then the values of the variables that name a pager. */
  #told: readonly string[] = [];
  /** What the folder was made for. */
  #made = "";
  #make = (): void => {};
  #folder: string | undefined;

  constructor(channel: Channel) {
    this.tap = new PagerTap(channel.folder);
    this.#channel = channel;
    // bash does not look for a program again when it has gone from where it was found.
    channel.onMend = () => this.#folder === undefined || existsSync(this.#folder) || this.#make();
  }

  told(values: readonly string[]): void {
    this.#told = values;
  }

  /** Call before the shell has its answer, after which it reads where the folder is. */
  update(dir: string, config: () => Config): void {
    const [path = "", ...settings] = this.#told;
    const wanted = `${dir} ${this.#told}`;
    if (wanted === this.#made) return;
    this.#made = wanted;
    const {
      settings: { savePaged },
      sources,
    } = config();
    // A project's setting holds in that project, and not wherever the terminal goes from there.
    const isOn = savePaged || sources.savePaged?.endsWith("/.outkeeprc") === true;
    this.#make = () => {
      this.#folder = isOn ? standInFolder(dir, path, settings) : undefined;
      this.#channel.put("pagers", `${this.#folder ?? ""}\n`);
    };
    this.#make();
  }
}
