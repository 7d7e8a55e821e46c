import { builtin, OutkeepError, reasonOf, shippedFile } from "../../system";

/** The part of node-pty's addon that is used. Its JavaScript layer loses output at exit, and edits the environment. */
export interface PtyAddon {
  /** Both descriptors are non-blocking, and neither is closed on exec. */
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
  resize(master: number, columns: number, rows: number): void;
}

const PACKAGE = "@lydell/node-pty";

export function loadPty(): PtyAddon {
  try {
    return builtin("node:module")
      .createRequire(shippedFile("index.cjs"))(`${PACKAGE}/requireBinary.js`)
      .requireBinary("pty.node");
  } catch (cause) {
    const reason = /Cannot find module/.test(reasonOf(cause))
      ? "is not installed"
      : `does not load (${reasonOf(cause)})`;
    throw new OutkeepError("UNAVAILABLE", `the optional package ${PACKAGE} ${reason}`, { cause });
  }
}
