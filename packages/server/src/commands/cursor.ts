// A cursor is the place in its order of the last row that was shown. So it tells nothing that the page did not.

import { badRequest, isStorable } from "../http";

type Place = readonly (string | number)[];

export const writeCursor = (place: Place): string => Buffer.from(JSON.stringify(place)).toString("base64url");

/** The place that a cursor holds, which must have the types of `first`. Without a cursor, it is `first`. */
export function readCursor<Kind extends Place>(cursor: string | undefined, first: Kind): Kind {
  if (!cursor) return first;
  const fits = (value: unknown, at: number): boolean =>
    typeof first[at] === "string" ? typeof value === "string" && isStorable(value) : Number.isSafeInteger(value);
  try {
    const place: unknown = JSON.parse(Buffer.from(cursor, "base64url").toString());
    if (Array.isArray(place) && place.length === first.length && place.every(fits)) return place as Place as Kind;
  } catch {}
  throw badRequest("the cursor is not one that this list gave");
}

/** The order of the databases, which compare text by its bytes. */
export function compare(one: Place, other: Place): number {
  const at = one.findIndex((value, index) => value !== other[index]);
  const [ours = 0, theirs = 0] = [one[at], other[at]];
  if (typeof ours === "number") return ours - Number(theirs);
  return Buffer.compare(Buffer.from(ours), Buffer.from(String(theirs)));
}
