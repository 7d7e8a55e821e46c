import { closeSync, constants, openSync } from "node:fs";
import { attempt } from "../../system";
import type { PtyAddon } from "./addon";
import { runScript, type Script } from "./helper";
import type { Size } from "./pty";

/** Our end of a new pseudo-terminal, non-blocking, and the name of the other end. */
export interface Master {
  fd: number;
  path: string;
}

/** Linux's TIOCSPTLCK and TIOCGPTN. */
const [LOCK, NUMBER] = [0x40045431, 0x80045430];

/** Does what unlockpt and ptsname do for descriptor 3, and prints the terminal's number. */
const UNLOCK: Script = {
  perl: `open(M, "<&=3") && ioctl(M, ${LOCK}, $n = "\\0" x 4) && ioctl(M, ${NUMBER}, $n) or exit 1; print unpack "I", $n`,
  python3: `from fcntl import ioctl; ioctl(3, ${LOCK}, bytes(4)); print(memoryview(ioctl(3, ${NUMBER}, bytes(4))).cast("I")[0])`,
};

/** Every child that this process starts from now on inherits it. */
export function openInheritedMaster(addon: PtyAddon, { columns, rows }: Size): Master {
  const { master, slave, pty } = addon.open(columns, rows);
  closeSync(slave);
  return { fd: master, path: pty };
}

/**
 * A master that no child inherits, since Node itself opens it. A child that held one could read and type there, and
 * would keep the terminal from hanging up. Off Linux, or with neither Perl nor Python, it is the addon's after all.
 */
export async function openMaster(addon: PtyAddon, size: Size): Promise<Master> {
  const flags = constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK;
  const fd = process.platform === "linux" ? attempt(() => openSync("/dev/ptmx", flags)) : undefined;
  if (fd === undefined) return openInheritedMaster(addon, size);
  const number = await runScript(UNLOCK, [fd]);
  if (number) {
    addon.resize(fd, size.columns, size.rows);
    return { fd, path: `/dev/pts/${number}` };
  }
  closeSync(fd);
  return openInheritedMaster(addon, size);
}
