// What a drawing shows, as plain data. It knows nothing of a store, so a server can draw its own records.

export interface PictureNode {
  kind: "file" | "command";
  label: string;
  /** Short remarks, such as "changed since". The first is drawn under the label. */
  marks: string[];
  /** "asked" is the file that the picture is about. */
  tone?: "asked" | "source" | "stale" | "failed";
  /** Rows for the panel of details. */
  facts: [name: string, value: string][];
  /** The end of a command's output, masked already. */
  output?: string;
  /** Where choosing it leads, in place of its details. */
  href?: string;
}

/** From an input to a command, or from a command to an output, by their places in `nodes`. */
export interface PictureEdge {
  from: number;
  to: number;
  /** Why the edge is only a guess, if it is one. */
  guess?: string;
}

export interface Picture {
  title: string;
  nodes: PictureNode[];
  edges: PictureEdge[];
}
