// What the server's page shares with the commands. Each name comes straight from its file, since a folder's index
// would bring Node's modules into a browser. The page's build fails if one of these comes to need them.

export { formatSize } from "../config/units";
export { BACKGROUND, cssOf, FOREGROUND } from "../history/export/colors";
export { pathFrom } from "../provenance/command-line";
export { describeDuration, describeEnd } from "../provenance/describe";
export { assemblePicture } from "../provenance/drawing/assemble";
export type { Picture, PictureNode } from "../provenance/drawing/picture";
export { DRAWING_STYLE } from "../provenance/drawing/style";
export { drawSvg } from "../provenance/drawing/svg";
export { failuresOf, isShown, notesOn, READS_UNSEEN, remarksOn, supersededIn } from "../provenance/labels";
export { isSystemFile, type Lineage, type LineageCommand, type LineageFile } from "../provenance/lineage/graph";
export type { FileChange, FileEntry, ProvenanceRecord } from "../provenance/record";
export { Style } from "../text/clean/style";
export { escapeControls } from "../text/escape";
