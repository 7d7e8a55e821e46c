import { quoteWord } from "../../shell-syntax";
import { MASK } from "../../text";
import type { Entry } from "./entry";

/** The commands as a script, each in the folder where it ran. */
export function* asScript(entries: Iterable<Entry>): Generator<string> {
  yield "#!/usr/bin/env bash\n";
  let folder: string | undefined;
  for (const entry of entries) {
    const { id, command, cwd, commandGuessed } = entry.record;
    if (command === null || commandGuessed) {
      yield command === null ? `# The command of capture ${id} is not known.\n` : `# Perhaps: ${entry.command}\n`;
      continue;
    }
    if (cwd !== folder) yield `\ncd ${quoteWord(cwd)} || exit\n`;
    folder = /\b(cd|pushd|popd)\b/.test(command) ? undefined : cwd;
    if (command.includes(MASK)) yield `# Put the secret back in place of ${MASK}.\n`;
    // A line that had a shell of its own gets one again, so that its exit, exec or variables stay in it.
    yield entry.hadOwnShell ? `(\n${command}\n)\n` : `${command}\n`;
  }
}
