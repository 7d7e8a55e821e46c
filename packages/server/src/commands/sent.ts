// Checks one command of a push.

import { type ProvenanceRecord, parseProvenance } from "@outkeep/core/provenance";
import { field, isCount, isId, isText } from "@outkeep/core/store";
import { reasonOf } from "@outkeep/core/system";
import { LIMITS } from "../http";
import type { Output } from "./schemas";

export interface Sent {
  record: ProvenanceRecord;
  /** The record as JSON. */
  text: string;
  output: Output | null;
}

export interface Refusal {
  id: string;
  reason: string;
}

const LONGEST_HOST = 255;

const NOT_COLOUR = /\x1b(?!\[[\d;:]*m)|[\0-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f\ud800-\udfff]/gu;

/** Output is shown to other people, so it keeps no control but colours, tabs and ends of lines. */
export const onlyColours = (text: string): string => text.replace(NOT_COLOUR, "\ufffd");

function checkOutput(value: unknown): Output | null {
  if (value === null || value === undefined) return null;
  const [start, end, omittedBytes] = ["start", "end", "omittedBytes"].map((name) => field(value, name));
  if (!isText(start) || !isText(end) || !isCount(omittedBytes)) throw new Error('its "output" is wrong');
  if (Buffer.byteLength(start) + Buffer.byteLength(end) > LIMITS.outputBytes) {
    throw new Error(`its output is over the limit of ${LIMITS.outputBytes} bytes`);
  }
  return { start: onlyColours(start), end: onlyColours(end), omittedBytes: Number(omittedBytes) };
}

function checkRecord(value: unknown, id: string): Omit<Sent, "output"> {
  if (!isId(id)) throw new Error('its "id" is missing or wrong');
  const text = JSON.stringify(value);
  if (Buffer.byteLength(text) > LIMITS.recordBytes) {
    throw new Error(`its record is over the limit of ${LIMITS.recordBytes} bytes`);
  }
  const record = parseProvenance(text, id);
  if (record.host.length > LONGEST_HOST) throw new Error(`its "host" is longer than ${LONGEST_HOST} characters`);
  const end = new Date(Date.parse(record.start) + record.durationMs);
  if (Number.isNaN(end.getTime())) throw new Error('its "durationMs" is too long');
  return { record, text };
}

export function checkSent(value: unknown): Sent | Refusal {
  const record = field(value, "record");
  const given = field(record, "id");
  const id = isText(given) ? given.slice(0, 100) : "";
  try {
    return { ...checkRecord(record, id), output: checkOutput(field(value, "output")) };
  } catch (error) {
    return { id, reason: error instanceof RangeError ? "it is nested too deeply" : reasonOf(error) };
  }
}
