import type { Subcommands } from "../program";

export const terminalCommands: Subcommands = {
  shell: () => import("./shell"),
  pause: async () => (await import("./pause")).pause,
  resume: async () => (await import("./pause")).resume,
};
