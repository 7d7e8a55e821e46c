// The answers to the shells' completion.

export { run as runComplete } from "./complete";
