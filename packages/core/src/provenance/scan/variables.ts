import { holdsSecret, maskText } from "../../text";
import { shellLineOf } from "../command-line";
import type { ProvenanceRecord } from "../record";

/** Every shell sets these for itself. */
const SHELLS_OWN = /^(PWD|OLDPWD|SHLVL|_)$/;

/** The exported variables that a shell line names. A value that is or holds a secret is left out. */
export function variablesOf(
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
): Pick<ProvenanceRecord, "variables" | "withheld"> {
  const line = shellLineOf(argv) ?? "";
  const expanded = Array.from(line.matchAll(/\$(?:\{[#!]?)?([A-Za-z_]\w*)/g), ([, name = ""]) => name);
  // Arithmetic needs no dollar sign.
  const counted = (line.match(/\(\(.*?\)\)/gs) ?? []).flatMap((sum) => sum.match(/[A-Za-z_]\w*/g) ?? []);
  const kept: [string, string][] = [];
  const withheld: string[] = [];
  for (const name of new Set([...expanded, ...counted])) {
    const value = Object.hasOwn(env, name) && !SHELLS_OWN.test(name) ? env[name] : undefined;
    if (value === undefined) continue;
    if (holdsSecret(name, value) || maskText(value).count > 0) withheld.push(name);
    else kept.push([name, value]);
  }
  return { ...(kept.length > 0 && { variables: Object.fromEntries(kept) }), ...(withheld.length > 0 && { withheld }) };
}
