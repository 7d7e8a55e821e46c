import { formatSize } from "../config";
import { isCount, isText, listOf, shaped } from "../store";
import { isRefusal, type Limits, type Server } from "./server";
import { oneLine } from "./untrusted";

/** A record with its output, as JSON. */
export interface Packed {
  id: string;
  json: string;
}

export interface Refused {
  id: string;
  reason: string;
}

/** Room for the team's name and the brackets. */
const ENVELOPE = 100;
/** Small enough for a slow line to carry in time, and for nginx to pass by default. */
const USUAL_BYTES = 1_000_000;

const isReceipt = shaped({ stored: isCount, known: isCount, refused: listOf(shaped({ id: isText, reason: isText })) });

export function* batchesOf(items: Iterable<Packed>, limits: Limits): Generator<Packed[]> {
  const room = Math.min(limits.bodyBytes, USUAL_BYTES) - ENVELOPE;
  let batch: Packed[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = Buffer.byteLength(item.json) + 1;
    if (batch.length > 0 && (batch.length >= limits.batchCommands || bytes + size > room)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(item);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

/** Returns the records that were refused. A batch that is refused whole is halved, so that one record holds up no other. */
export async function sendBatch(
  server: Server,
  batch: readonly Packed[],
  team: string | null,
  limits: Limits,
): Promise<Refused[]> {
  const body = `{"team":${JSON.stringify(team)},"commands":[${batch.map(({ json }) => json).join(",")}]}`;
  const size = Buffer.byteLength(body);
  const tooLarge = `its ${formatSize(size)} are more than the server takes`;
  if (size > limits.bodyBytes) return batch.map(({ id }) => ({ id, reason: tooLarge }));
  try {
    const { refused } = await server.post<{ refused: Refused[] }>("/commands", body, isReceipt);
    const reasons = new Map(refused.map(({ id, reason }) => [id, oneLine(reason)]));
    return batch.flatMap(({ id }) => (reasons.has(id) ? [{ id, reason: reasons.get(id) ?? "" }] : []));
  } catch (error) {
    if (!isRefusal(error, 413) && !(isRefusal(error, 400) && error.said !== undefined)) throw error;
    if (batch.length === 1) return batch.map(({ id }) => ({ id, reason: error.said ?? tooLarge }));
    const half = batch.length >> 1;
    const refused = await sendBatch(server, batch.slice(0, half), team, limits);
    return [...refused, ...(await sendBatch(server, batch.slice(half), team, limits))];
  }
}
