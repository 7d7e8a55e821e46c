import { clearNameGap } from "./gaps";
import { checkName, linkedId, namePath, setLink } from "./labels";
import { prepareStore } from "./layout";
import { readStoredRecord, replaceRecord } from "./record";

/**
 * Makes a capture `@NAME`, beside any name that it has. As when a name is given to a new capture, an earlier holder
 * loses it. Returns that one's id.
 */
export function nameCapture(dir: string, id: string, text: string): string | undefined {
  const name = checkName(text);
  const record = readStoredRecord(dir, id);
  prepareStore(dir);
  const holder = linkedId(namePath(dir, name));
  // The record of a running capture is its recorder's to write. The link alone makes the name.
  if (record.state !== "running") replaceRecord(dir, { ...record, name });
  setLink(dir, namePath(dir, name), id);
  clearNameGap(dir, name);
  return holder === id ? undefined : holder;
}
