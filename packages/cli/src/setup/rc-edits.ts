import { homeFolder, OutkeepError, reasonOf } from "@outkeep/core/system";
import { renderSourceLine, type ShellName } from "@outkeep/hooks";
import { blockFor, withBlock, withoutBlock } from "./rc-block";
import { readRc, writeRc } from "./rc-file";
import { type Setup, savedPaths, startPath } from "./saved";
import { startBlockFor, withoutStart, withStart } from "./start-block";

/** One change to a start-up file. */
export interface Edit {
  file: string;
  /** Undefined is a file that is not there. */
  change(text: string | undefined): string | undefined;
  /** For an addition: where it goes, the block, and its one line of code. */
  adds?: { place: string; block: string; line: string };
}

/** Runs a step on a file, and says what the user can do by hand when it fails. */
function onFile<T>(file: string, advice: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const reason = reasonOf(cause).replace(` (${file})`, "");
    throw new OutkeepError("UNAVAILABLE", `cannot change ${file}: ${reason}${advice}`, { cause });
  }
}

export function isNeeded({ file, change }: Edit): boolean {
  return onFile(file, "", () => change(readRc(file)) !== readRc(file));
}

/** Returns false when the file was already so. */
export function applyEdit({ file, change, adds }: Edit): boolean {
  return onFile(file, adds ? `; add this line yourself: ${adds.line}` : "", () => {
    const old = readRc(file);
    const text = change(old);
    if (text !== old) writeRc(file, old, text);
    return text !== old;
  });
}

export const removeStart = (file: string): Edit => ({ file, change: withoutStart });

export function removeBlocks(file: string): Edit {
  const change = (text: string | undefined): string | undefined => {
    const rest = withoutStart(text);
    return rest === undefined ? rest : withoutBlock(rest);
  };
  return { file, change };
}

/** The edits that lead from the `earlier` set-up to `setup`, in order. */
export function planEdits(shell: ShellName, setup: Setup, earlier: Setup | undefined): Edit[] {
  const { rc, starts } = setup;
  const lineFor = (file: string): string => renderSourceLine(shell, file, homeFolder());
  const [line, start] = [lineFor(savedPaths(shell).loader), lineFor(startPath(shell))];
  const stale = [...new Set([rc, ...(earlier?.starts ?? [])])].filter((file) => !starts.includes(file));
  return [
    ...(earlier !== undefined && earlier.rc !== rc ? [removeBlocks(earlier.rc)] : []),
    ...stale.map(removeStart),
    { file: rc, change: (text) => withBlock(text, line), adds: { place: rc, block: blockFor(line), line } },
    ...starts.map(
      (file): Edit => ({
        file,
        change: (text) => withStart(text, start, shell),
        adds: { place: `the top of ${file}`, block: startBlockFor(start), line: start },
      }),
    ),
  ];
}
