import type { Subcommands } from "../program";

export const historyCommands: Subcommands = {
  list: () => import("./list"),
  search: () => import("./search"),
  pick: () => import("./pick/pick"),
  diff: () => import("./diff"),
  export: () => import("./export"),
  name: () => import("./name"),
  rm: () => import("./rm"),
  gc: () => import("./gc"),
};
