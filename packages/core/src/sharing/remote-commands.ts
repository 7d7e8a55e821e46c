// What a lineage leaves out of its commands: the whole records for a script, and the output for a page.

import type { Lineage, ProvenanceRecord } from "../provenance";
import { isCount, isText, orNull, shaped } from "../store";
import type { Ends } from "./cut";
import { isRecord } from "./remote-lineage";
import type { Server } from "./server";
import { printable } from "./untrusted";

export interface RemoteCommand {
  record: ProvenanceRecord;
  /** Clean text. Null when none was sent. */
  output: string | null;
}

const AT_ONCE = 6;

const isCommand = shaped({
  record: isRecord,
  output: orNull(shaped({ start: isText, end: isText, omittedBytes: isCount })),
});

/** By their ids in the lineage. */
export async function fetchCommands(server: Server, { commands }: Lineage): Promise<Map<string, RemoteCommand>> {
  const found = new Map<string, RemoteCommand>();
  const waiting = commands.map(({ id }) => id);
  const work = async (): Promise<void> => {
    for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
      const { record, output } = await server.get<{ record: ProvenanceRecord; output: Ends | null }>(
        `/commands/${id}`,
        isCommand,
      );
      const text = output && (output.end === "" ? output.start : `${output.start.trimEnd()}\n…\n${output.end}`);
      found.set(id, { record, output: text && printable(text, false) });
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return found;
}
