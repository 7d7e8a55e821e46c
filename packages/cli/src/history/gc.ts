import { openStore } from "@outkeep/core/api";
import { formatSize, loadConfig } from "@outkeep/core/config";
import { formatDuration } from "@outkeep/core/history";
import { provenanceUsage } from "@outkeep/core/provenance";
import { escapeControls, toSafeJson } from "@outkeep/core/text";
import { type Exit, parseOptions, print, type Usage } from "../program";
import { storeDir } from "../res";
import { counted } from "./display";
import { refuseOperands } from "./filters";

export const usage = {
  name: "outkeep gc",
  summary: "apply the store's limits now, and show what it holds",
  synopsis: ["outkeep gc [--dry-run] [--json]"],
  options: {
    "dry-run": { help: "show what would be removed, and remove nothing" },
    json: { help: "print one object" },
  },
  notes: "The limits are the settings maxAge, maxCaptures and maxStoreSize. They are also applied as output is saved.",
  examples: ["outkeep gc --dry-run"],
} as const satisfies Usage;

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  refuseOperands(operands, "outkeep rm removes single captures");
  const dryRun = values["dry-run"] === true;
  const store = await openStore(storeDir());
  const result = await store.prune({ dryRun });
  const { maxAge, maxCaptures, maxStoreSize } = loadConfig().settings;
  const provenance = provenanceUsage(store.dir);
  if (values.json) {
    const limits = { maxAge, maxCaptures, maxStoreSize };
    print(`${toSafeJson({ dir: store.dir, dryRun, ...result, limits, provenance })}\n`);
    return 0;
  }
  const amount = (count: number, bytes: number, noun = "capture"): string =>
    `${counted(count, noun)}, ${formatSize(bytes)}`;
  const rows = [
    ["store", escapeControls(store.dir)],
    ["limits", `${amount(maxCaptures, maxStoreSize)}, ${formatDuration(maxAge)}`],
    [dryRun ? "would remove" : "removed", amount(result.removed.length, result.removedBytes)],
    [dryRun ? "would keep" : "kept", amount(result.kept, result.keptBytes)],
    ["protected", `${result.protected} (named, running, or an open terminal's newest or slot)`],
  ];
  const { records, recordBytes, backups, backupBytes } = provenance;
  if (records + backups > 0) {
    const held = `${amount(records, recordBytes, "record")}; ${amount(backups, backupBytes, "backup")}`;
    rows.push(["provenance", `${held} (never pruned; see outkeep why --forget)`]);
  }
  print(rows.map(([label, text]) => `${`${label}:`.padEnd(14)}${text}\n`).join(""));
  return 0;
}
