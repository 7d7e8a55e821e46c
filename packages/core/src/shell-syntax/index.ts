// Reading and quoting shell lines, without a shell.

export { type Pipeline, parseLine, programOf, type Stage } from "./line";
export { quoteCommand, quoteWord } from "./quote";
export { type Statement, splitStatements } from "./statements";
