import { DIALECTS, type ShellName } from "./dialects";

/** How each shell writes ctrl- and alt-. fish 4 still reads these forms of fish 3. */
const MODIFIERS: Partial<Record<ShellName, Record<"ctrl" | "alt", string>>> = {
  bash: { ctrl: "\\C-", alt: "\\e" },
  zsh: { ctrl: "^", alt: "\\e" },
  fish: { ctrl: "\\c", alt: "\\e" },
};

/** What a key can do. Each is a function `__outkeep_key_ACTION`, and a setting `ACTIONKey`. */
export const KEY_ACTIONS = ["catch", "pick", "words", "paths", "urls"] as const;

/** The line that binds a key such as "ctrl-x p". There is none for a shell without such keys. */
export function bindLines(
  shell: ShellName,
  action: (typeof KEY_ACTIONS)[number],
  key: string | null | undefined,
): string[] {
  const modifiers = MODIFIERS[shell];
  if (!key || modifiers === undefined) return [];
  const sequence = key.replace(/(ctrl|alt)-/g, (_, name: "ctrl" | "alt") => modifiers[name]).replaceAll(" ", "");
  return [`__outkeep_bind ${action} ${shell === "fish" ? sequence : DIALECTS.sh.quote(sequence)}`];
}
