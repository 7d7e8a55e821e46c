import { readFileSync } from "node:fs";
import { userEnvironment } from "@outkeep/core/exec";
import { quoteCommand } from "@outkeep/core/shell-syntax";
import { attempt, builtin, OutkeepError, shippedFile } from "@outkeep/core/system";
import { allowsColour } from "../display";
import type { Choice, Picker, Question } from "./choices";

/** Only fzf 0.60 and later know the option, so it is undone only for a user who has set it. */
function setsAcceptNth(): boolean {
  const { FZF_DEFAULT_OPTS: options = "", FZF_DEFAULT_OPTS_FILE: file } = process.env;
  const filed = file ? attempt(() => readFileSync(file, "utf8")) : "";
  return `${options}\n${filed}`.replace(/(^|\s)#.*/g, "").includes("--accept-nth");
}

function argumentsFor({ title, many, hasPreview }: Question): string[] {
  const preview = `${quoteCommand([process.execPath, shippedFile("outkeep.cjs"), "pick", "--preview"])} {1}`;
  return [
    ...["--ansi", "--delimiter=\t", "--with-nth=2..", "--tiebreak=index", "--layout=reverse", `--prompt=${title}> `],
    // These undo what FZF_DEFAULT_OPTS may hold.
    ...["--no-print-query", "--no-expect", "--no-read0", "--no-print0", "--header-lines=0", "--nth=.."],
    ...(setsAcceptNth() ? ["--accept-nth=.."] : []),
    ...(many ? ["--multi", "--header=Tab marks a line, Enter ends"] : ["--no-multi"]),
    ...(hasPreview ? [`--preview=${preview}`, "--preview-window=down:60%"] : ["--no-preview"]),
    ...(allowsColour() ? [] : ["--no-color"]),
  ];
}

/** The first lines go at once, so that fzf shows them while the rest are read. */
function* inputOf(choices: Iterable<Choice>): Generator<string> {
  let text = "";
  for (const { key, label } of choices) {
    text += `${key}\t${label}\n`;
    if (text.length < 8192) continue;
    yield text;
    text = "";
  }
  yield text;
}

/** fzf draws on stderr in some releases and on /dev/tty in others, so its stderr is the terminal. */
export function fzfPicker(program: string, terminal: number): Picker {
  return (question) =>
    new Promise((resolve, reject) => {
      const fzf = builtin("node:child_process").spawn(program, argumentsFor(question), {
        stdio: ["pipe", "pipe", terminal],
        // fzf gives the preview command to $SHELL, and it is quoted for sh.
        env: { ...userEnvironment(), SHELL: "/bin/sh" },
      });
      const input = builtin("node:stream").Readable.from(inputOf(question.choices));
      let [answer, failure]: [string, unknown] = ["", undefined];
      input.on("error", (error) => {
        failure = error;
        fzf.kill();
      });
      // fzf stops reading once something is picked.
      if (fzf.stdin) input.pipe(fzf.stdin.on("error", () => input.destroy()));
      fzf.stdout?.on("data", (chunk: Buffer) => {
        answer += chunk.toString("latin1");
      });
      fzf.on("error", reject).on("close", (code) => {
        // --accept-nth leaves out the tab before an empty label.
        const keys = answer.match(/^\w+(?=\t|$)/gm) ?? [];
        if (failure !== undefined) reject(failure);
        else if (code === 0 && keys.length === 0)
          reject(new OutkeepError("UNAVAILABLE", "fzf named no line; check FZF_DEFAULT_OPTS, or use --no-fzf"));
        else if (code === 0 || code === 1) resolve(keys);
        else if (code === 130 || code === null) resolve(undefined);
        else reject(new OutkeepError("UNAVAILABLE", `fzf ended with status ${code} (--no-fzf does without it)`));
      });
    });
}
