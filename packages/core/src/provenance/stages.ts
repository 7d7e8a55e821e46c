// A shell gives only the status of a pipeline's last stage. To learn the others, the line is run with a few words
// added that write them to a file. A line that could notice, or whose form is in doubt, is run as it is.

import { readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { quoteWord, splitStatements } from "../shell-syntax";
import { scratchPath } from "../store";
import { attempt, writePrivate } from "../system";
import type { FailedStage } from "./record";

const LONGEST_LINE = 16 * 1024;
/** A stage whose reader left early, as in `yes | head`, has not failed. */
const BROKEN_PIPE = [141, 269];
const COULD_NOTICE = /pipestatus|\$\{?_\b|BASH_|ZSH_|\b(trap|alias|xtrace|verbose)\b|\bset\s+-\w*[xv]/i;
const HARD_TO_READ = /<<|\[\[|\(\(|\(\s*\)|\$'|\$\{[^}]*[|;&]|\|&|&[|!]|\b(case|function|coproc)\b/;
const LEAD = /^(?:\s|(?:do|then|else|\{)\s)*/;
const NOT_SIMPLE = /^(?:$|[!{}(]|(?:if|elif|fi|for|select|repeat|while|until|done|time|exec)(?:\s|$))|\s\}$/;
const QUOTED_OR_PIPE = /'[^']*'|"(?:[^"\\]|\\.)*"|`[^`]*`|\\.|>\||[|()]/gs;

interface Pipeline {
  start: number;
  end: number;
  stages: string[];
}

function splitAtPipes(text: string): string[] {
  const stages: string[] = [];
  let [from, depth] = [0, 0];
  for (const { 0: piece, index } of text.matchAll(QUOTED_OR_PIPE)) {
    if (piece === "(") depth++;
    else if (piece === ")") depth--;
    else if (piece === "|" && depth === 0) {
      stages.push(text.slice(from, index));
      from = index + 1;
    }
  }
  return [...stages, text.slice(from)];
}

/** The pipelines of a line that are made of simple commands alone. */
export function plainPipelines(line: string): Pipeline[] {
  if (line.length > LONGEST_LINE || COULD_NOTICE.test(line) || HARD_TO_READ.test(line)) return [];
  return splitStatements(line).flatMap(({ start, end, isBackground, text: outline }) => {
    const lead = LEAD.exec(line.slice(start, end))?.[0].length ?? 0;
    const stages = splitAtPipes(line.slice(start + lead, end));
    const isPlain = stages.every((stage) => !NOT_SIMPLE.test(stage.trim()) && !/\\\s*$/.test(stage));
    // The two readers must agree, which they may not about quotes inside a substitution.
    const isSure = splitAtPipes(outline).length === stages.length;
    return stages.length > 1 && isPlain && isSure && !isBackground ? [{ start: start + lead, end, stages }] : [];
  });
}

/** The statuses of one line's stages. */
export class StageReport {
  /** The words to put before the command. They run the line themselves, and drop the three that follow. */
  readonly wrapper: readonly string[];
  readonly #file: string;
  readonly #pipelines: readonly Pipeline[];

  private constructor(dir: string, shell: string, line: string, pipelines: readonly Pipeline[]) {
    this.#file = scratchPath(dir);
    this.#pipelines = pipelines;
    writePrivate(this.#file, "", "wx");
    // Takes the status to return, the number of the pipeline, that of a stage, and the statuses from that stage on.
    const report = `__outkeep_stages() { echo "$*" 2>/dev/null >>${quoteWord(this.#file)} || :; return "$1"; }`;
    const statuses = { bash: "PIPESTATUS", zsh: "pipestatus" }[basename(shell)];
    const text = pipelines.reduceRight((text, { start, end, stages }, at) => {
      const each = (stage: string, place: number): string =>
        place === stages.length - 1 ? stage : `{ ${stage} || __outkeep_stages $? ${at} ${place} $?; }`;
      const watched = statuses
        ? `{ ${stages.join("|")}; __outkeep_stages $? ${at} 0 "\${${statuses}[@]}"; }`
        : stages.map(each).join("|");
      return `${text.slice(0, start)} ${watched} ${text.slice(end)}`;
    }, line);
    this.wrapper = [shell, "-c", `shift 3; ${report}; ${text}`, shell];
  }

  /** Undefined unless the command is a `-c` line with a pipeline to watch. */
  static of(dir: string, command: string, argv: readonly string[]): StageReport | undefined {
    const [shell = "", option, line] = argv;
    const pipelines = argv.length === 3 && option === "-c" && line === command ? plainPipelines(line) : [];
    return pipelines.length > 0 ? new StageReport(dir, shell, command, pipelines) : undefined;
  }

  /** The stages that failed, other than a pipeline's last. */
  read(): FailedStage[] {
    const failed = new Map<string, FailedStage>();
    for (const row of (attempt(() => readFileSync(this.#file, "utf8")) ?? "").split("\n")) {
      const [, at = -1, first = 0, ...statuses] = row.split(" ").map(Number);
      const stages = this.#pipelines[at]?.stages.slice(first, -1) ?? [];
      statuses.forEach((exitCode, place) => {
        const command = stages[place]?.trim();
        if (command && exitCode > 0 && !BROKEN_PIPE.includes(exitCode)) failed.set(command, { command, exitCode });
      });
    }
    return [...failed.values()];
  }

  remove(): void {
    rmSync(this.#file, { force: true });
  }
}
