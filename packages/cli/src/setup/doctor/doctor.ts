import { reasonOf } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { type Exit, parseOptions, print, type Usage, UsageError } from "../../program";
import { checkAlwaysOn } from "./always-on";
import type { Finding } from "./finding";
import { checkServer } from "./server";
import { checkNames, checkSnippet } from "./shell";
import { checkStore } from "./store";
import { checkConfig, checkNode, checkPty } from "./system";

export const usage = {
  name: "outkeep doctor",
  summary: "check the installation, and give the fix for each fault",
  synopsis: ["outkeep doctor [options]"],
  options: { json: { help: "print one object a line" } },
  notes: "It changes nothing. The exit code is 1 when there is a fault.",
  examples: ["outkeep doctor"],
} as const satisfies Usage;

const CHECKS: Readonly<Record<string, () => Finding[]>> = {
  node: checkNode,
  pty: checkPty,
  config: checkConfig,
  store: checkStore,
  snippet: checkSnippet,
  "always-on": checkAlwaysOn,
  names: checkNames,
  server: checkServer,
};

function findingsOf(check: () => Finding[]): Finding[] {
  try {
    return check();
  } catch (error) {
    return [{ level: "fault", text: reasonOf(error) }];
  }
}

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 0) throw new UsageError(`doctor takes no operands, but got ${operands[0]}`);
  const findings = Object.entries(CHECKS).flatMap(([name, check]) =>
    findingsOf(check).map((finding) => ({ check: name, ...finding })),
  );
  for (const finding of findings) {
    const { check, level, text, fix } = finding;
    const lines = [
      `${level.padEnd(5)}  ${check.padEnd(9)}  ${text}`,
      ...(fix ? [`${"fix".padStart(16)}  ${fix}`] : []),
    ];
    print(`${values.json ? JSON.stringify(finding) : lines.map(escapeControls).join("\n")}\n`);
  }
  return findings.some(({ level }) => level === "fault") ? 1 : 0;
}
