// A script from a shared server's records holds other people's commands, and is to be read before it is run.

import { encodeBytes } from "../../system";
import { escapeControls, MASK } from "../../text";
import type { LineageCommand } from "../lineage/graph";

/** Whose commands these are. Empty for the store's own. */
export function foreignRemarks(commands: readonly LineageCommand[]): string[] {
  const people = new Set(commands.flatMap(({ owner, host }) => (owner === undefined ? [] : [`${owner} on ${host}`])));
  if (people.size === 0) return [];
  const isMasked = commands.some(({ argv, cwd }) => [...argv, cwd].some((word) => word.includes(MASK)));
  return [
    `From a shared server, with the commands of ${[...people].join(", ")}. Read it before you run it.`,
    ...(isMasked ? [`A secret was replaced by ${MASK} before it was sent: put it back first.`] : []),
  ];
}

/** Spells out what could hide a part of the script on a terminal. Such a character is always inside single quotes. */
export function withVisibleControls(script: string): string {
  return script.replace(/[^\t\n -~]/gu, (char) => {
    if (escapeControls(char) === char) return char;
    return `'"$(printf '${Array.from(encodeBytes(char), (byte) => `\\${byte.toString(8)}`).join("")}')"'`;
  });
}
