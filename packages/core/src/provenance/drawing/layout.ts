import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import { widthOf } from "../../text";
import type { Picture, PictureEdge } from "./picture";

/** A node as it is drawn. `x` and `y` are its centre. */
export interface Box {
  node: number;
  lines: string[];
  /** A further drawing of a file that many commands use. */
  isRepeat: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  width: number;
  height: number;
  boxes: Box[];
  arrows: (PictureEdge & { points: Point[] })[];
}

/** Of the 13px and 11px monospace fonts in the style sheet. */
const [COLUMN, SMALL_COLUMN] = [7.9, 6.7];
export const LINE_HEIGHT = 17;
const MOST_COLUMNS = 46;
/** A file with more users is drawn beside each, since that many long arrows hide all else. */
const MOST_ARROWS = 6;
const WIDEST_DOWNWARD = 2400;

const columnsOf = (text: string): number => [...text].reduce((sum, char) => sum + widthOf(char.codePointAt(0) ?? 0), 0);

/** The start and the end of a name or a command say the most. */
function shortened(text: string): string {
  const chars = [...text];
  if (chars.length <= MOST_COLUMNS) return text;
  return `${chars.slice(0, MOST_COLUMNS / 2).join("")}…${chars.slice(1 - MOST_COLUMNS / 2).join("")}`;
}

function boxOf({ nodes }: Picture, node: number, isRepeat: boolean): Box {
  const { label = "", marks = [] } = nodes[node] ?? {};
  const lines = [label, ...marks.slice(0, 1)].map(shortened);
  const width = Math.max(...lines.map((line, at) => columnsOf(line) * (at ? SMALL_COLUMN : COLUMN)));
  return { node, lines, isRepeat, x: 0, y: 0, width: Math.ceil(width) + 24, height: lines.length * LINE_HEIGHT + 12 };
}

function arranged(picture: Picture, rankdir: "TB" | "LR"): Layout {
  const { nodes, edges } = picture;
  const boxes = nodes.map((_, node) => boxOf(picture, node, false));
  const uses = new Map<number, number>();
  for (const { from } of edges) uses.set(from, (uses.get(from) ?? 0) + 1);
  const used = new Set<number>();
  const ends = edges.map(({ from, to }): [string, string] => {
    const isRepeat = nodes[from]?.kind === "file" && (uses.get(from) ?? 0) > MOST_ARROWS && used.has(from);
    used.add(from);
    return [`n${isRepeat ? boxes.push(boxOf(picture, from, true)) - 1 : from}`, `n${to}`];
  });
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir, nodesep: rankdir === "TB" ? 22 : 10, ranksep: 30, edgesep: 10, marginx: 20, marginy: 20 });
  boxes.forEach(({ width, height }, at) => void graph.setNode(`n${at}`, { width, height }));
  for (const [from, to] of ends) graph.setEdge(from, to, {});
  layout(graph);
  return {
    width: Math.ceil(graph.graph().width ?? 0),
    height: Math.ceil(graph.graph().height ?? 0),
    boxes: boxes.map((box, at) => ({ ...box, x: graph.node(`n${at}`).x ?? 0, y: graph.node(`n${at}`).y ?? 0 })),
    arrows: edges.map((edge, at) => ({ ...edge, points: graph.edge(...(ends[at] ?? ["", ""])).points ?? [] })),
  };
}

/** A chain reads best downward. Many branches side by side, as of samples, read best as rows. */
export function layOut(picture: Picture): Layout {
  const downward = arranged(picture, "TB");
  if (downward.width <= WIDEST_DOWNWARD) return downward;
  const across = arranged(picture, "LR");
  return across.width < downward.width ? across : downward;
}
