/** Where the store, the config and the temporary folder are. shell/auto/mark.sh reports them in this order. */
const NAMES = ["OUTKEEP_DIR", "XDG_STATE_HOME", "OUTKEEP_CONFIG", "XDG_CONFIG_HOME", "TMPDIR", "HOME"];

/**
 * The proxy starts before the user's rc file runs, and must still use the store and the privacy rules that the
 * shell's own programs use. So each shell on the terminal reports these variables, and the proxy takes them over.
 */
export class Variables {
  readonly #byTerminal = new Map<string, readonly string[]>();

  told(terminal: string, values: readonly string[]): void {
    if (values.length === NAMES.length) this.#byTerminal.set(terminal, values);
  }

  /** Puts those of the shell that is at its prompt in this process's environment. */
  adopt(terminal: string): void {
    this.#byTerminal.get(terminal)?.forEach((value, at) => {
      const name = NAMES[at] ?? "";
      // The trial of `outkeep setup` keeps its own store.
      if (value === (process.env[name] ?? "") || (name === "OUTKEEP_DIR" && process.env.__OUTKEEP_TRIAL)) return;
      if (value === "") delete process.env[name];
      else process.env[name] = value;
    });
  }
}
