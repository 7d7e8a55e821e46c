import type { Subcommands } from "../program";

export const provenanceCommands: Subcommands = {
  log: () => import("./log"),
  why: () => import("./why"),
  replay: () => import("./replay"),
  restore: () => import("./restore"),
};
