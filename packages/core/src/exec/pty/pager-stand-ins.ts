import { createHash } from "node:crypto";
import { chmodSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { prepareStore, publish } from "../../store";
import { attempt, findProgram, makeFolder, shippedFile, writePrivate } from "../../system";

/** Debian's git and man run `pager`. delta and bat change the text before they pass it to less. */
const USUAL = "bat batcat delta less lv moar moor more most nvimpager ov pager pspg vimpager".split(" ");
export const PAGER_VARIABLES = ["PAGER", "GIT_PAGER", "MANPAGER", "PSQL_PAGER"] as const;
/** A setting may begin with one of these, which have other work than paging. */
const NOT_A_PAGER = /^(cat|tee|env|exec|col|sed|head|tail|grep|true|n?vim?|(ba|z|k|da|a|tc|c|fi)?sh)$/;

let script: string | undefined;

/**
 * The folder that goes first on PATH, with a stand-in (shell/pager.sh) for each pager on `path`. `settings` are the
 * values of the variables that name a pager. Undefined when there is none, or the store cannot be written.
 *
 * It is in the store, since anyone can plant a folder in /tmp. It is named for its content and never changed or
 * removed, since bash remembers where it has found a program.
 */
export function standInFolder(dir: string, path: string, settings: readonly string[]): string | undefined {
  const elsewhere = path
    .split(":")
    .filter((folder) => folder.startsWith("/") && !/\/pagers\/[\da-f]{12}$/.test(folder));
  const chosen = settings.flatMap((setting) => /^\s*(\w[\w.+-]*)(?:\s|$)/.exec(setting)?.[1] ?? []);
  const names = [...new Set([...USUAL, ...chosen.filter((name) => !NOT_A_PAGER.test(name))])]
    .filter((name) => elsewhere.length > 0 && findProgram(name, elsewhere.join(":")) !== undefined)
    .sort();
  if (names.length === 0 || /[:\n]/.test(dir)) return undefined;
  return attempt(() => {
    script ??= readFileSync(shippedFile("shell/pager.sh"), "utf8");
    const text = script;
    const folder = `${dir}/pagers/${createHash("sha256").update(`${names} ${text}`).digest("hex").slice(0, 12)}`;
    prepareStore(dir);
    const build = (scratch: string): void => {
      makeFolder(scratch);
      writePrivate(`${scratch}/.stand-in`, text);
      chmodSync(`${scratch}/.stand-in`, 0o700);
      for (const name of names) symlinkSync(".stand-in", `${scratch}/${name}`);
    };
    // Another terminal may be making the same folder.
    if (!existsSync(folder)) attempt(() => publish(dir, folder, build));
    return existsSync(folder) ? folder : undefined;
  });
}
