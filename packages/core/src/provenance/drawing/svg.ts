import { escapeControls } from "../../text";
import { type Box, type Layout, LINE_HEIGHT, layOut } from "./layout";
import { asText } from "./markup";
import type { Picture } from "./picture";

const ARROWHEAD =
  '<marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>';

const round = (value: number): number => Math.round(value * 10) / 10;

/** Each bend is the control point of a curve between the middles of its two sides. */
function arrowOf({ from, to, guess, points }: Layout["arrows"][number]): string {
  const steps = points.map(({ x, y }, at) => {
    const next = points[at + 1];
    const here = `${round(x)} ${round(y)}`;
    if (at === 0 || next === undefined) return `${at === 0 ? "M" : "L"}${here}`;
    return `Q${here} ${round((x + next.x) / 2)} ${round((y + next.y) / 2)}`;
  });
  const title = guess === undefined ? "" : `<title>${asText(guess)}</title>`;
  return `<path class="edge${guess ? " guess" : ""}" data-from="n${from}" data-to="n${to}" d="${steps.join("")}">${title}</path>`;
}

function shapeOf({ nodes }: Picture, { node, lines, isRepeat, x, y, width, height }: Box): string {
  const { kind = "file", tone, label = "", href = `#n${node}` } = nodes[node] ?? {};
  const classes = ["node", kind, tone, isRepeat && "repeat"].filter(Boolean).join(" ");
  const [left, top] = [round(x - width / 2), round(y - height / 2)];
  const texts = lines.map(
    (line, at) =>
      `<text${at ? ' class="mark"' : ""} x="${round(x)}" y="${round(top + 19 + at * LINE_HEIGHT)}">${asText(line)}</text>`,
  );
  const rect = `<rect x="${left}" y="${top}" width="${width}" height="${height}" rx="${kind === "file" ? 14 : 3}"/>`;
  return `<a class="${classes}" href="${asText(href)}"><title>${asText(label)}</title>${rect}${texts.join("")}</a>`;
}

/** The graph alone. Node N links to its `href` or to `#nN`, and its colours come from the page's style sheet. */
export function drawSvg(picture: Picture): string {
  // Escapes take room, so they are made before the labels are measured.
  const nodes = picture.nodes.map((node) => ({
    ...node,
    label: escapeControls(node.label),
    marks: node.marks.map(escapeControls),
  }));
  const { width, height, boxes, arrows } = layOut({ ...picture, nodes });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" aria-label="${asText(picture.title)}">`,
    ARROWHEAD,
    ...arrows.map(arrowOf),
    ...boxes.map((box) => shapeOf(picture, box)),
    "</svg>",
  ].join("\n");
}
