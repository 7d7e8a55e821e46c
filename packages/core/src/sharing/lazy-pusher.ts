// The entry point of the process that `pushInBackground` starts.
import { setPriority } from "node:os";
import { attempt } from "../system";
import { loadSharing } from "./load";

const [dir, team] = process.argv.slice(2);
attempt(() => setPriority(10));
if (dir !== undefined) void loadSharing().pushUnattended(dir, team ?? null);
