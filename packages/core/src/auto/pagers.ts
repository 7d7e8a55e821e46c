import { existsSync } from "node:fs";
import { attempt } from "../errors";
import { PAGER_VARIABLES, standInFolder } from "../pty/pager-stand-ins";
import { PagerTap } from "../pty/pager-tap";
import { currentFolder } from "../system/identity";
import type { Channel } from "./channel";
import type { Policy } from "./policy";

/** Keeps a stand-in for each pager that a shell can find, and tells the shell where they are. */
export class Pagers {
  readonly tap: PagerTap;
  readonly #dir: string;
  readonly #channel: Channel;
  /** The setting savePaged, as it was when the terminal opened. */
  readonly #isOn: boolean;
  #told: { path: string; settings: readonly string[] } = { path: "", settings: [] };
  #folder: string | undefined;

  constructor(dir: string, channel: Channel, policy: Policy) {
    this.tap = new PagerTap(channel.folder);
    this.#dir = dir;
    this.#channel = channel;
    const { settings, sources } = policy.configAt(currentFolder());
    // A project's setting holds in that project, and not wherever the terminal goes from there.
    this.#isOn = settings.savePaged || sources.savePaged?.endsWith("/.outkeeprc") === true;
    // bash does not look for a program again when it has gone from where it was found.
    channel.onMend = () => this.#folder === undefined || existsSync(this.#folder) || this.#make();
    const variables = PAGER_VARIABLES.map((name) => process.env[name] ?? "");
    attempt(() => this.offer(process.env.PATH ?? "", variables));
  }

  /** `settings` are the values of the variables that name a pager. */
  offer(path: string, settings: readonly string[]): void {
    if (path === this.#told.path && String(settings) === String(this.#told.settings)) return;
    this.#told = { path, settings };
    this.#make();
  }

  #make(): void {
    this.#folder = this.#isOn ? standInFolder(this.#dir, this.#told.path, this.#told.settings) : undefined;
    this.#channel.put("pagers", this.#folder === undefined ? "" : `${this.#folder}\n`);
  }
}
