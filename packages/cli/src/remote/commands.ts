import type { Subcommands } from "../program";

export const remoteCommands: Subcommands = {
  login: () => import("./login"),
  logout: () => import("./logout"),
  push: () => import("./push"),
  share: () => import("./share"),
};
