import { builtin } from "../../system";
import { BEHAVIOUR } from "./behaviour";
import { asLines, asText } from "./markup";
import type { Picture, PictureEdge, PictureNode } from "./picture";
import { DRAWING_STYLE, PAGE_STYLE } from "./style";
import { drawSvg } from "./svg";

const CONTROLS = `<output></output><input type="search" placeholder="Find, then Enter" aria-label="Find a file or a command">
<button value="out" aria-label="Zoom out">−</button><button value="in" aria-label="Zoom in">+</button>
<button value="fit">Fit</button><button value="full">100%</button>`;

const LEGEND = `<h3>Choose a command or a file</h3>
<p>Square boxes are commands, and red ones failed. Round boxes are files: a green one is a source, which no logged command
made, and an amber one has changed or gone since.</p>
<p>A dashed arrow is a guess. A dotted box is a further drawing of a file that many commands use.</p>`;

/** A large graph shows only a few of its commands at a time, so the panel starts as a list of them all. */
function listOfCommands({ nodes }: Picture): string {
  const items = nodes.map(({ kind, label }, at) =>
    kind === "command" ? `<li><a href="#n${at}">${asText(label)}</a></li>` : "",
  );
  return `<h3>Commands, the oldest first</h3><ol>${items.join("")}</ol>`;
}

function linksOf({ nodes }: Picture, title: string, edges: readonly PictureEdge[], end: "from" | "to"): string {
  const items = edges.map((edge) => {
    const guess = edge.guess === undefined ? "" : ` <small>(${asText(edge.guess)})</small>`;
    return `<li><a href="#n${edge[end]}">${asText(nodes[edge[end]]?.label ?? "")}</a>${guess}</li>`;
  });
  return items.length === 0 ? "" : `<h3>${title}</h3><ul>${items.join("")}</ul>`;
}

function detailsOf(picture: Picture, { kind, label, marks, facts, output }: PictureNode, at: number): string {
  const [inward, outward] = kind === "file" ? ["Made by", "Used by"] : ["Inputs", "Outputs"];
  const arriving = picture.edges.filter(({ to }) => to === at);
  const leaving = picture.edges.filter(({ from }) => from === at);
  return [
    `<section id="n${at}"><h2>${asText(label)}</h2>`,
    marks.length === 0 ? "" : `<ul class="marks">${marks.map((mark) => `<li>${asText(mark)}</li>`).join("")}</ul>`,
    `<dl>${facts.map(([name, value]) => `<dt>${asText(name)}</dt><dd>${asText(value)}</dd>`).join("")}</dl>`,
    linksOf(picture, inward, arriving, "from"),
    linksOf(picture, outward, leaving, "to"),
    output === undefined ? "" : `<h3>End of its output</h3><pre>\n${asLines(output)}</pre>`,
    "</section>",
  ].join("");
}

/** One page that loads nothing. Its policy lets no script run but its own. */
export function drawPage(picture: Picture): string {
  const { title, nodes } = picture;
  const hash = builtin("node:crypto").createHash("sha256").update(BEHAVIOUR).digest("base64");
  const counts = (["command", "file"] as const).map((kind) => {
    const count = nodes.filter((node) => node.kind === kind).length;
    return `${count} ${kind}${count === 1 ? "" : "s"}`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${asText(title)}</title>
<style>${DRAWING_STYLE}${PAGE_STYLE}</style>
<header><h1>${asText(title)} <small>${counts.join(", ")}</small></h1>
<a href="#">All commands</a>
${CONTROLS}</header>
<main>${drawSvg(picture)}</main>
<aside><section id="legend">${LEGEND}${listOfCommands(picture)}</section>
${nodes.map((node, at) => detailsOf(picture, node, at)).join("\n")}
</aside>
<script>${BEHAVIOUR}</script>
</html>
`;
}
