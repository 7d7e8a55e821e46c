import type { Subcommands } from "../program";

export const setupCommands: Subcommands = {
  setup: () => import("./setup"),
  init: () => import("./init"),
  doctor: () => import("./doctor/doctor"),
  config: () => import("./config"),
};
