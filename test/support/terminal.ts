import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect } from "vitest";
import { killGroup } from "./sandbox";

/** A program on a real pty, with an emulator that shows its screen and answers its queries. */
export function openTerminal(box, argv, { env = {}, columns = 100, rows = 30, cwd = box.cwd } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, scrollback: 5000, allowProposedApi: true });
  const child = pty.spawn(argv[0], argv.slice(1), { cols: columns, rows, cwd, env: { ...box.env, ...env } });
  let raw = "";
  let hasExited = false;
  child.onData((data) => {
    raw += data;
    emulator.write(data);
  });
  emulator.onData((answer) => hasExited || child.write(answer));
  const exited = new Promise((resolve) => child.onExit(resolve)).finally(() => {
    hasExited = true;
  });
  box.defer(async () => {
    if (hasExited) return;
    child.kill("SIGHUP");
    const timer = setTimeout(() => killGroup(child.pid), 2000);
    await exited;
    clearTimeout(timer);
  });

  // Tests poll the screen, which has up to 5,000 lines, so it is read again only when it has changed.
  let shown = null;
  const forget = () => {
    shown = null;
  };
  emulator.onWriteParsed(forget);
  emulator.onResize(forget);

  /** The scrollback and screen as text, with wrapped lines joined. */
  function screen() {
    if (shown !== null) return shown;
    const buffer = emulator.buffer.active;
    let text = "";
    for (let row = 0; row < buffer.length; row++) {
      const continues = buffer.getLine(row + 1)?.isWrapped;
      text += buffer.getLine(row).translateToString(!continues) + (continues ? "" : "\n");
    }
    shown = text.replace(/ +$/gm, "").trimEnd();
    return shown;
  }

  return {
    child,
    pid: child.pid,
    exited,
    screen,
    /** Every byte that the terminal was sent, as text. */
    raw: () => raw,
    type: (keys) => child.write(keys),
    resize(newColumns, newRows) {
      emulator.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    /** Waits until the screen shows a string or matches a pattern. */
    shows: (wanted) => expect.poll(screen).toMatch(wanted),
  };
}
