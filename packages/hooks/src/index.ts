// The text that a shell loads, made from the files in ../shell.

export type { HookedPlan, HookedShell } from "./always-on";
export { SHELL_NAMES, type ShellName } from "./dialects";
export { renderLoader, renderSourceLine, renderStart, type SavedPaths } from "./saved";
export { PROGRAMS, type Program, type Rendered, renderLauncher, renderSnippet, type Snippet } from "./snippet";
export { planStartup } from "./startup";
