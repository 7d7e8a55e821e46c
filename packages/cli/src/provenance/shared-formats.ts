// The formats that are made to be handed to others. core makes them, and masks their commands.
import { type Lineage, loadDrawing, pictureOf, provOf } from "@outkeep/core/provenance";
import { OutkeepError } from "@outkeep/core/system";
import { toSafeJson } from "@outkeep/core/text";
import { isShown, remarksOn, supersededIn, type View } from "./labels";

export function formatPage(lineage: Lineage, view: View, dir: string): string {
  const superseded = supersededIn(lineage);
  const picture = pictureOf(lineage, {
    dir,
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
