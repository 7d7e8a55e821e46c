import {
  commandsById,
  factsOf,
  isShown,
  type Lineage,
  type LineageCommand,
  type LineageFile,
  notesOn,
  pathFrom,
  remarksOn,
  supersededIn,
  type View,
} from "@outkeep/core/provenance";
import { escapeControls } from "@outkeep/core/text";

interface Node {
  label: string;
  children?: () => Node[];
}

/** Past this, a chain goes on without moving right, so that its text does not grow with its square. */
const WIDEST_INDENT = 240;

function draw(root: Node): string {
  const lines: string[] = [];
  const stack = [{ node: root, lead: "", indent: "" }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    lines.push(`${top.lead}${escapeControls(top.node.label)}\n`);
    const indent = top.indent.slice(0, WIDEST_INDENT);
    (top.node.children?.() ?? []).reverse().forEach((node, fromEnd) => {
      stack.push({ node, lead: indent + (fromEnd ? "├─ " : "└─ "), indent: indent + (fromEnd ? "│  " : "   ") });
    });
  }
  return lines.join("");
}

function usersIn({ files, commands }: Lineage): Map<LineageFile | undefined, LineageCommand[]> {
  const users = new Map<LineageFile | undefined, LineageCommand[]>();
  for (const command of commands) {
    for (const place of command.inputs) if (!users.get(files[place])?.push(command)) users.set(files[place], [command]);
  }
  return users;
}

export function formatTree(lineage: Lineage, view: View): string {
  const { files, direction } = lineage;
  const isForward = direction === "forward";
  const [byId, users, superseded] = [commandsById(lineage), usersIn(lineage), supersededIn(lineage)];
  const seen = new Set<string>();

  const isProbable = ({ probable = [] }: LineageCommand, file: LineageFile): boolean =>
    probable.some((place) => files[place] === file);

  const below = (command: LineageCommand, above: LineageFile): Node[] => {
    const all = (isForward ? command.outputs : command.inputs).flatMap((place) => files[place] ?? []);
    const logs = new Set(command.appendedTo.map((place) => files[place]));
    // A renamed file comes from its old self alone, and a log that was added to leads only to its next version.
    const related = all.filter((file) => {
      const [input, output] = isForward ? [above, file] : [file, above];
      if (logs.has(input)) return input.path === (output.madeAs ?? output.path);
      return (
        output.renamedFrom === undefined ||
        (isForward ? output.sha256 === input.sha256 : output.renamedFrom === input.path)
      );
    });
    const shown = related.filter((file) => isShown(file, view));
    const hidden = related.length - shown.length;
    const isOwnView = related.length < all.length || related.some((file) => logs.has(file));
    const key = `${command.id} ${isOwnView ? above.path : ""}`;
    if (seen.has(key) && shown.length > 0) return [{ label: "(see above)" }];
    seen.add(key);
    return [
      ...(isForward ? shown.map((file) => fileNode(file)) : inputNodes(command, shown)),
      ...(hidden > 0 && command.traced ? [{ label: `(${hidden} system files; --all lists them)` }] : []),
      ...notesOn(command).map((note) => ({ label: `(note: ${note})` })),
    ];
  };

  /** An index of several files would fill the tree with its one maker, so such guesses share a line. */
  const inputNodes = (command: LineageCommand, inputs: readonly LineageFile[]): Node[] => {
    const groups = new Map<unknown, [LineageFile, ...LineageFile[]]>();
    for (const file of inputs) {
      const isPlain = isProbable(command, file) && !file.renamedFrom && remarksOn(file, superseded, view).length === 0;
      const key = (isPlain && file.madeBy) || file;
      if (!groups.get(key)?.push(file)) groups.set(key, [file]);
    }
    return Array.from(groups.values(), ([file, ...more]) => fileNode(file, isProbable(command, file), more));
  };

  const fileNode = (file: LineageFile, isGuess = false, more: readonly LineageFile[] = []): Node => {
    const makers = (file.candidates ?? [file.madeBy]).flatMap((id) => byId.get(id) ?? []);
    const commands = isForward ? (users.get(file) ?? []) : makers;
    const remarks = [
      ...(isGuess ? [more.length > 0 ? "probable inputs" : "probable input"] : []),
      ...remarksOn(file, superseded, view),
    ];
    if (!isForward && file.madeBy !== null && makers.length === 0) remarks.push(`made by ${file.madeBy}`);
    if (file === files[0] && commands.length === 0) {
      remarks.push(isForward ? "no logged command used it" : "a source: no logged command made it");
    }
    const names = [file, ...more].map(({ path }) => pathFrom(view.cwd, path)).join(", ");
    return {
      label: `${names}${remarks.length > 0 ? `  (${remarks.join("; ")})` : ""}`,
      children: () =>
        commands.map((command) => ({
          label: `$ ${command.line}  [${factsOf(command, view).join(", ")}]${isForward && isProbable(command, file) ? "  (probably read it)" : ""}`,
          children: () => below(command, file),
        })),
    };
  };
  return files[0] ? draw(fileNode(files[0])) : "";
}
