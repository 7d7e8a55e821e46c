import { loadConfig } from "@outkeep/core/config";
import { loadPty } from "@outkeep/core/exec";
import { reasonOf } from "@outkeep/core/system";
import { SHELL_NAMES } from "@outkeep/hooks";
import { engines } from "../../../package.json";
import { VERSION } from "../../program";
import { readSetup } from "../saved";
import { type Finding, fault, ok } from "./finding";

export function checkNode(version: string = process.versions.node): Finding[] {
  const oldest = engines.node.replace(">=", "");
  const text = `outkeep ${VERSION} on Node ${version} (${process.execPath})`;
  if (version.localeCompare(oldest, "en", { numeric: true }) >= 0) return [ok(text)];
  return [fault(`${text}, which is too old`, `install Node ${oldest} or later, then run: outkeep setup`)];
}

export function checkPty(): Finding[] {
  try {
    loadPty();
    return [ok("@lydell/node-pty loads")];
  } catch (error) {
    const isNeeded = SHELL_NAMES.some((shell) => readSetup(shell)?.choices.auto);
    const text = `${reasonOf(error)}, so --tty and always-on mode are off`;
    return [{ level: isNeeded ? "fault" : "note", text, fix: "install outkeep again, without --omit=optional" }];
  }
}

export function checkConfig(): Finding[] {
  const { files, problems } = loadConfig();
  if (problems.length === 0) return [ok(files.length > 0 ? files.join(", ") : "no file, so the defaults apply")];
  return problems.map((problem) => fault(problem, 'edit that file; "outkeep config" lists the settings'));
}
