// The entry point of the process that `pruneWhenDue` starts.
import { setPriority } from "node:os";
import { attempt } from "../system";
import { pruneStore } from "./prune";

const [dir, limits] = process.argv.slice(2);
attempt(() => setPriority(10));
if (dir !== undefined && limits !== undefined) pruneStore(dir, JSON.parse(limits));
