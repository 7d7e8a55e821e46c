// What all commands share: options, help, output and exit codes.

export { Answer, type Command, type Exit, ExitError, exit, exitCodeOf, runProgram, UsageError } from "./main";
export {
  atMostOne,
  COMMON_OPTIONS,
  formatHelp,
  type Option,
  type Options,
  optionRows,
  parseOptions,
  type Usage,
  type Values,
  VERSION,
} from "./options";
export { bytesWarned, isTerminal, print, programName, setProgramName, warn } from "./output";
export type { Subcommand, Subcommands } from "./subcommands";
