import { spawnSync } from "node:child_process";
import { formatSize } from "@outkeep/core/config";
import { attempt, findProgram, OutkeepError, withFile, writeAll } from "@outkeep/core/system";

const MOST_BYTES = 64 * 1024 * 1024;
/** Its base64 is just under the 1 MiB at which the more generous terminals drop a sequence. */
const MOST_BY_ESCAPE = 750 * 1024;

/** The commands that reach the clipboard of the person at the keyboard, the best first. */
function clipboardCommands(env: NodeJS.ProcessEnv): string[][] {
  const isLocal = !env.SSH_CONNECTION && !env.SSH_TTY;
  const known: [isUsable: unknown, command: string][] = [
    [isLocal, "pbcopy"],
    [isLocal && env.WAYLAND_DISPLAY, "wl-copy"],
    [env.DISPLAY, "xclip -selection clipboard"],
    [env.DISPLAY, "xsel --clipboard --input"],
    [isLocal, "clip.exe"],
    [isLocal, "termux-clipboard-set"],
    // By default tmux ignores OSC 52 from a pane, and sends it only for its own buffers.
    [env.TMUX, "tmux load-buffer -w -"],
  ];
  return known.flatMap(([isUsable, command]) => (isUsable ? [command.split(" ")] : []));
}

function runCommand([name = "", ...args]: string[], bytes: Buffer, env: NodeJS.ProcessEnv): boolean {
  const program = findProgram(name, env.PATH);
  if (program === undefined) return false;
  // clip.exe reads anything but UTF-16 in the console's code page.
  const input = name === "clip.exe" ? Buffer.from(`\ufeff${bytes}`, "utf16le") : bytes;
  // Some leave a process behind to serve the clipboard, which must not keep our output open.
  return spawnSync(program, args, { input, env, stdio: ["pipe", "ignore", "ignore"], timeout: 10_000 }).status === 0;
}

function sendToTerminal(bytes: Buffer, failed: string): void {
  const refusal = (why: string): Error => new OutkeepError("UNAVAILABLE", `not copied: ${failed}, and ${why}`);
  if (bytes.length > MOST_BY_ESCAPE) throw refusal(`a terminal takes at most ${formatSize(MOST_BY_ESCAPE)}`);
  const send = (fd: number): true => writeAll(fd, `\x1b]52;c;${bytes.toString("base64")}\x07`) ?? true;
  if (!attempt(() => withFile("/dev/tty", "r+", send))) throw refusal("there is no terminal to ask");
}

/** Returns what to tell the user, if anything. */
export async function copy(chunks: AsyncIterable<Buffer>, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MOST_BYTES) {
      throw new OutkeepError("UNAVAILABLE", `not copied: it is over ${formatSize(MOST_BYTES)} (--lines copies a part)`);
    }
    parts.push(Buffer.from(chunk));
  }
  const bytes = Buffer.concat(parts);
  const commands = clipboardCommands(env);
  if (commands.some((command) => runCommand(command, bytes, env))) return undefined;
  const tried = commands.flatMap(([name = ""]) => (findProgram(name, env.PATH) ? [name] : []));
  sendToTerminal(bytes, tried.length > 0 ? `${tried.join(" and ")} failed` : "no clipboard tool was found");
  return `sent ${formatSize(size)} to the terminal's clipboard (OSC 52), which some terminals ignore`;
}
