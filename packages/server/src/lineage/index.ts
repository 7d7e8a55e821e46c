// A file's history: core's lineage rules, over the commands that the caller sees.

export { lineageRoutes } from "./routes";
