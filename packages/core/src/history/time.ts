import { parseDuration } from "../config";
import { attempt, OutkeepError, quoted } from "../system";

/** A Date, milliseconds since 1970, or text: "2h" (ago), "today", "yesterday", "14:30", "2026-03-01 14:30". */
export type Moment = Date | number | string;

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:$|[t\s]+)/;
const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*(z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?$/;

/** Date.parse would take "2026-02-30" and "build 7" for dates, and a date with no time for UTC. */
function parseDate(text: string, now: Date): number | undefined {
  const today = [now.getFullYear(), now.getMonth(), now.getDate()] as const;
  if (text === "today" || text === "yesterday") {
    return new Date(today[0], today[1], today[2] - (text === "today" ? 0 : 1)).getTime();
  }
  const date = DATE.exec(text);
  const clock = CLOCK.exec(date ? text.slice(date[0].length) || "0:00" : text);
  const [year, month, day] = date ? [Number(date[1]), Number(date[2]) - 1, Number(date[3])] : today;
  if (clock === null || new Date(Date.UTC(year, month, day)).getUTCMonth() !== month) return undefined;
  const [hours, minutes, ms, zone] = [Number(clock[1]), Number(clock[2]), Number(clock[3] ?? 0) * 1000, clock[4]];
  if (zone === undefined) return new Date(year, month, day, hours, minutes, 0, Math.round(ms)).getTime();
  const east = zone === "z" ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2));
  return Date.UTC(year, month, day, hours, minutes + (zone.startsWith("-") ? east : -east), 0, Math.round(ms));
}

/** Milliseconds since 1970. A time with no zone is local. */
export function parseMoment(moment: Moment, now: number = Date.now()): number {
  const time =
    typeof moment === "string"
      ? (attempt(() => now - parseDuration(moment.replace(/\s+ago\s*$/i, ""))) ??
        parseDate(moment.trim().toLowerCase(), new Date(now)))
      : Number(moment);
  if (time !== undefined && Number.isFinite(time)) return time;
  const hint = "try 2h, 3d, yesterday, 14:30 or 2026-03-01";
  throw new OutkeepError("BAD_INPUT", `${quoted(String(moment))} is not a time (${hint})`);
}
