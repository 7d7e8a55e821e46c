import { statSync } from "node:fs";
import { loadConfig } from "@outkeep/core/config";
import { loginFile, readFailure, readLogin } from "@outkeep/core/sharing";
import { quoteWord } from "@outkeep/core/shell-syntax";
import { defaultStoreDir } from "@outkeep/core/store";
import { type Finding, fault, ok } from "./finding";

/** Says nothing to a user who has no server, and connects to none. */
export function checkServer(): Finding[] {
  const [login, file] = [readLogin(), loginFile()];
  const isPushing = loadConfig({ cwd: "/" }).settings.push !== false;
  if (login === undefined)
    return isPushing ? [fault("the setting push is on, but you are not logged in", "outkeep login URL")] : [];
  const failure = readFailure(defaultStoreDir());
  return [
    ok(`logged in to ${login.url} as ${login.user}`),
    ...(statSync(file).mode & 0o077 ? [fault("others may read your token", `chmod 600 ${quoteWord(file)}`)] : []),
    ...(failure
      ? [fault(`the push in the background at ${failure.time} failed: ${failure.reason}`, "outkeep push")]
      : []),
  ];
}
