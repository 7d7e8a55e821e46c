export { runOnPty } from "./run";
