// The formats that are made to be handed to others. core makes them, and masks their commands.
import {
  isShown,
  type Lineage,
  type LineageCommand,
  loadDrawing,
  pictureOf,
  provOf,
  remarksOn,
  supersededIn,
  type View,
} from "@outkeep/core/provenance";
import { OutkeepError } from "@outkeep/core/system";
import { toSafeJson } from "@outkeep/core/text";

export function formatPage(
  lineage: Lineage,
  view: View,
  dir: string,
  outputOf?: (command: LineageCommand) => string,
): string {
  const superseded = supersededIn(lineage);
  const picture = pictureOf(lineage, {
    dir,
    outputOf,
    cwd: view.cwd,
    isShown: (file) => isShown(file, view),
    remarksOn: (file) => remarksOn(file, superseded, view),
    isStale: (file) => !superseded.has(file) && (file.status === "changed" || file.status === "missing"),
  });
  try {
    return loadDrawing().drawPage(picture);
  } catch (error) {
    // dagre follows a chain by recursion.
    if (!(error instanceof RangeError)) throw error;
    throw new OutkeepError("UNAVAILABLE", `${lineage.commands.length} commands are too many to draw: use --depth`);
  }
}

export function formatProv(lineage: Lineage, view: View): string {
  return `${toSafeJson(provOf(lineage, (file) => isShown(file, view)))}\n`;
}
