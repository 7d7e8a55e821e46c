import { readFileSync } from "node:fs";
import { openProvenance } from "@outkeep/core/api";
import { checkedBackup, findVersion, type KeptVersion, localTime, pathFrom, realPath } from "@outkeep/core/provenance";
import { escapeControls } from "@outkeep/core/text";
import { atMostOne, type Exit, parseOptions, print, type Usage, UsageError } from "../program";
import { contentColumns } from "./summary";

export const usage = {
  name: "outkeep restore",
  summary: "bring back a file that outkeep log --backup kept",
  synopsis: ["outkeep restore FILE [--from ID] [--before] [--to PATH] [--force]", "outkeep restore FILE --list"],
  operands: "file",
  options: {
    from: { value: "ID", help: "the version of this logged command, instead of the newest kept" },
    before: { help: "the version from before that command, or before the file's last logged change" },
    to: { value: "PATH", help: "put it here: a file, a folder, or - for stdout" },
    force: { short: "f", help: "overwrite a file that is there" },
    list: { short: "l", help: "list the kept versions, the newest first" },
  },
  notes: "Exit code: 0 restored, 1 no copy or a file in the way, 2 bad usage.",
  examples: [
    "outkeep restore notes.txt                    # after an rm",
    "outkeep restore notes.txt --before --force   # undo the last logged change",
    "outkeep restore notes.txt --before --to - | diff - notes.txt",
  ],
} as const satisfies Usage;

const line = (text: string): string => `${escapeControls(text)}\n`;

function rowOf(version: KeptVersion): string {
  const { id, when, start, command } = version;
  return line(`${when.padEnd(6)} ${id}  ${localTime(start)} ${contentColumns(version)}  ${command}`);
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  const [file, extra] = operands;
  if (!file) throw new UsageError("name the file: outkeep restore FILE");
  if (extra !== undefined) throw new UsageError(`one file at a time, but ${extra} follows ${file} (see --to)`);
  if (values.to === "") throw new UsageError("--to needs a path");
  for (const other of ["from", "before", "to", "force"]) atMostOne(values, ["list", other]);
  const provenance = await openProvenance();
  const { dir } = provenance;
  if (values.list) {
    // With none, this throws the reason.
    findVersion(dir, file, {});
    print((await provenance.versions(file)).map(rowOf).join(""));
  } else if (values.to === "-") print(readFileSync(checkedBackup(dir, findVersion(dir, file, values))));
  else {
    const { to, when, id, start } = await provenance.restore(file, values);
    print(line(`restored ${pathFrom(realPath("."), to)} as it was ${when} ${id}, ${localTime(start)}`));
  }
  return 0;
}
