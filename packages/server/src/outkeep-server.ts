#!/usr/bin/env node
import { errnoOf, reasonOf } from "@outkeep/core/system";
import { main } from "./program";

// A reader of the log that goes away must not take the server with it, but a token that was not written is a failure.
process.stderr.on("error", () => {});
process.stdout.on("error", (error) => {
  if (errnoOf(error) === "EPIPE") return;
  console.error(`outkeep-server: cannot write to stdout: ${reasonOf(error)}`);
  process.exitCode = 1;
});

const code = await main(process.argv.slice(2));
process.exitCode ??= code;
