import { notifiers } from "./notifiers";
import { count, duration, flag, list, type Setting, size } from "./setting";

/** A project may leave more out, and never less. */
const scanIgnore: Setting<readonly string[]> = {
  ...list([]),
  narrow: (user, project) => [...user, ...project.filter((pattern) => !pattern.startsWith("!"))],
};

const backup: Setting<boolean> = { ...flag(false), narrow: (user, project) => user && project };

/** Defaults for long jobs and for provenance. */
export const jobSettings = {
  quiet: flag(false),
  detach: flag(false),
  notify: list([]),
  notifyAfter: duration("0s"),
  notifiers,
  trace: flag(false),
  manifest: flag(false),
  backup,
  backupMaxSize: size("1M"),
  md5: flag(false),
  scanIgnore,
  scanLimit: count(200_000),
};
