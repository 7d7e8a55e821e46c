import { listFolder } from "../system";

// Eight base-36 digits of milliseconds since 2024, then two random letters. So ids sort by start time, last
// until 2113, and are never all digits.
const EPOCH = Date.UTC(2024, 0, 1);

let lastTime = 0;

export function isId(text: string): boolean {
  return /^[0-9a-z]{8}[a-z]{2}$/.test(text);
}

export function newId(now: number = Date.now()): string {
  // Ids made by one process within a millisecond still sort in the order they were made.
  lastTime = now <= lastTime && now > lastTime - 1000 ? lastTime + 1 : now;
  return idAt(lastTime, Math.floor(Math.random() * 26 * 26));
}

/** The id of a time, whose two letters count `serial`. */
export function idAt(time: number, serial: number): string {
  const letter = (count: number): string => String.fromCharCode(97 + (Math.floor(count) % 26));
  const digits = Math.max(time - EPOCH, 0).toString(36);
  return digits.padStart(8, "0") + letter(serial / 26) + letter(serial);
}

export function timeOfId(id: string): number {
  return EPOCH + Number.parseInt(id.slice(0, 8), 36);
}

function descending(folder: string): string[] {
  return listFolder(folder).sort().reverse();
}

/** Every capture's id, the latest start first. Folders are read only as far as the caller goes. */
export function* allIds(dir: string): Generator<string> {
  for (const day of descending(`${dir}/captures`)) {
    for (const minute of descending(`${dir}/captures/${day}`)) {
      yield* descending(`${dir}/captures/${day}/${minute}`).filter((id) => isId(id) && id.startsWith(day + minute));
    }
  }
}
