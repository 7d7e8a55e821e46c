import type { Lineage, LineageCommand } from "../lineage/graph";

/** The order in which they ran, except that no command precedes one it needs: the clocks of hosts may disagree. */
export function inOrder({ commands, files }: Lineage): LineageCommand[] {
  const byId = new Map<string | null | undefined, LineageCommand>(commands.map((command) => [command.id, command]));
  const entered = new Set<LineageCommand>();
  const done = new Set<LineageCommand>();
  const stack = commands.toReversed();
  for (let command = stack.pop(); command !== undefined; command = stack.pop()) {
    if (entered.has(command)) {
      done.add(command);
      continue;
    }
    entered.add(command);
    stack.push(command);
    for (const place of command.inputs) {
      const maker = byId.get(files[place]?.madeBy);
      if (maker && !entered.has(maker)) stack.push(maker);
    }
  }
  return [...done];
}
