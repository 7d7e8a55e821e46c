import { FAILSAFE_SCHEMA, load, Type } from "js-yaml";
import { attempt } from "../system";

const MERGE = new Type("tag:yaml.org,2002:merge", { kind: "scalar", resolve: (text) => text === "<<" });
const ALL_TEXT = FAILSAFE_SCHEMA.extend({ implicit: [MERGE] });

const isTable = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** `seen` keeps aliases from making the walk endless. */
function restore(typed: unknown, written: unknown, seen: Set<unknown>): void {
  if (!isTable(typed) || !isTable(written) || seen.has(typed)) return;
  seen.add(typed);
  for (const [key, value] of Object.entries(typed)) {
    const isChanged = value instanceof Date || (typeof value === "number" && String(value) !== written[key]);
    if (isChanged && typeof written[key] === "string") typed[key] = written[key];
    else restore(value, written[key], seen);
  }
}

/**
 * YAML reads `+15550100`, `007`, `1.10` and an id of twenty digits as numbers, which lose a part of them. A notifier
 * passes its values on, so there they become the text that was written.
 */
export function keepNotifiersAsWritten(data: unknown, yaml: string): void {
  if (!isTable(data) || !isTable(data.notifiers)) return;
  const written = attempt(() => load(yaml, { schema: ALL_TEXT }));
  if (isTable(written)) restore(data.notifiers, written.notifiers, new Set());
}
