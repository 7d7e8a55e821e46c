import {
  failuresOf,
  isShown,
  type Lineage,
  pathFrom,
  READS_UNSEEN,
  remarksOn,
  supersededIn,
  type View,
} from "@outkeep/core/provenance";
import { escapeControls } from "@outkeep/core/text";

interface Diagram {
  /** Names are made here, and users' text is only ever a label. */
  nodes: { name: string; label: string; isCommand: boolean }[];
  edges: [from: string, to: string, guess?: string][];
}

function diagramOf(lineage: Lineage, view: View): Diagram {
  const superseded = supersededIn(lineage);
  const diagram: Diagram = { nodes: [], edges: [] };
  const shown = new Set<number>();
  lineage.files.forEach((file, place) => {
    if (!isShown(file, view)) return;
    const remarks = remarksOn(file, superseded, view).map((remark) => ` (${remark})`);
    shown.add(place);
    diagram.nodes.push({
      name: `f${place}`,
      label: pathFrom(view.cwd, file.path) + remarks.join(""),
      isCommand: false,
    });
  });
  lineage.commands.forEach((command, index) => {
    const { line, inputs, outputs, probable, readsUnseen, owner, host } = command;
    const who = owner === undefined ? [] : [`by ${owner} on ${host}`];
    const remarks = [...who, ...failuresOf(command), ...(readsUnseen ? [READS_UNSEEN] : [])].map(
      (remark) => ` (${remark})`,
    );
    diagram.nodes.push({ name: `c${index}`, label: line + remarks.join(""), isCommand: true });
    for (const place of inputs) {
      if (shown.has(place))
        diagram.edges.push([`f${place}`, `c${index}`, probable?.includes(place) ? "probable" : undefined]);
    }
    for (const place of outputs) {
      const { candidates, guessedMaker } = lineage.files[place] ?? {};
      diagram.edges.push([`c${index}`, `f${place}`, candidates ? "candidate" : guessedMaker ? "probable" : undefined]);
    }
  });
  return diagram;
}

export function formatDot(lineage: Lineage, view: View): string {
  const { nodes, edges } = diagramOf(lineage, view);
  // Graphviz reads backslash escapes and HTML entities in a label.
  const quote = (label: string): string =>
    `"${escapeControls(label).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
  return [
    "digraph provenance {\n  rankdir=LR;\n",
    ...nodes.map(
      ({ name, label, isCommand }) => `  ${name} [shape=${isCommand ? "box" : "note"}, label=${quote(label)}];\n`,
    ),
    ...edges.map(([from, to, guess]) => `  ${from} -> ${to}${guess ? ` [style=dashed, label="${guess}"]` : ""};\n`),
    "}\n",
  ].join("");
}

export function formatMermaid(lineage: Lineage, view: View): string {
  const { nodes, edges } = diagramOf(lineage, view);
  // Mermaid reads HTML, Markdown and its own directives in a label, so all other punctuation becomes an entity.
  const quote = (label: string): string =>
    `"${escapeControls(label).replace(/[^A-Za-z0-9 ./,=\x80-\u{10ffff}-]/gu, (char) => `#${char.charCodeAt(0)};`)}"`;
  return [
    "flowchart LR\n",
    ...nodes.map(
      ({ name, label, isCommand }) => `  ${name}${isCommand ? `[${quote(label)}]` : `([${quote(label)}])`}\n`,
    ),
    ...edges.map(([from, to, guess]) => `  ${from} ${guess ? `-. ${guess} .->` : "-->"} ${to}\n`),
  ].join("");
}
