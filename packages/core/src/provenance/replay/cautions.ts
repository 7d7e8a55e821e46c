import { describeEnd } from "../describe";
import type { Lineage, LineageCommand } from "../lineage/graph";

/** Why a repeat of a logged command may not give what the user hopes for. */
export function cautionsOn(command: LineageCommand, { files }: Lineage): string[] {
  const { exitCode, failedStages = [], readsUnseen, outputs } = command;
  const made = outputs.flatMap((place) => files[place] ?? []);
  return [
    ...(exitCode === 0 ? [] : [`it had failed when it was logged (${describeEnd(command)})`]),
    ...failedStages.map((stage) => `a stage had failed when it was logged (exit ${stage.exitCode}): ${stage.command}`),
    ...(readsUnseen ? ["its reads were not seen, so it may need files that are not listed (log it with --trace)"] : []),
    ...made.flatMap(({ path, candidates, guessedMaker }) => {
      if (candidates) return [`it is one of ${candidates.length} commands that may have made ${path}, and all are run`];
      return guessedMaker ? [`that it made ${path} is a guess from the name`] : [];
    }),
  ];
}
