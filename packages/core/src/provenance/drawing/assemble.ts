import type { Lineage, LineageCommand, LineageFile } from "../lineage/graph";
import type { Picture, PictureEdge, PictureNode } from "./picture";

function guessAbout(output: LineageFile | undefined): string | undefined {
  if (output?.candidates) return "a guess: one of several commands that ran at once";
  return output?.guessedMaker ? "a guess from its name, among commands that ran at once" : undefined;
}

/** Joins a lineage's nodes by its arrows. A file for which `fileNode` gives nothing is left out. */
export function assemblePicture<Command extends LineageCommand>(
  { files, commands, direction }: Pick<Lineage, "files" | "direction"> & { commands: Command[] },
  fileNode: (file: LineageFile, isAsked: boolean) => PictureNode | undefined,
  commandNode: (command: Command) => PictureNode,
): Picture {
  const nodes: PictureNode[] = [];
  const edges: PictureEdge[] = [];
  const places = files.map((file, place) => {
    const node = fileNode(file, place === 0);
    return node && nodes.push(node) - 1;
  });
  for (const command of commands) {
    const node = nodes.push(commandNode(command)) - 1;
    for (const place of new Set(command.inputs)) {
      const from = places[place];
      const guess = command.probable?.includes(place) ? "a guess: a probable input, by its name" : undefined;
      if (from !== undefined) edges.push({ from, to: node, guess });
    }
    for (const place of new Set(command.outputs)) {
      const to = places[place];
      if (to !== undefined) edges.push({ from: node, to, guess: guessAbout(files[place]) });
    }
  }
  const name = nodes[0]?.label;
  return { title: direction === "forward" ? `What was made from ${name}` : `How ${name} was made`, nodes, edges };
}
