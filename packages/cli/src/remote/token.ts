import { builtin, OutkeepError, raiseSignal, readSome, writeAll } from "@outkeep/core/system";
import { withoutSequences } from "@outkeep/core/text";
import { isTerminal } from "../program";

const LONGEST_INPUT = 64 * 1024;

/** One line from the terminal, which does not show it. */
function askUnseen(prompt: string): Promise<string> {
  const keyboard = new (builtin("node:tty").ReadStream)(0);
  // Echo goes off before the prompt shows, so that nothing typed after it can appear.
  keyboard.setRawMode(true).setEncoding("utf8");
  writeAll(2, prompt);
  let typed = "";
  return new Promise((resolve) => {
    const finish = (key?: string): void => {
      keyboard.setRawMode(false).destroy();
      writeAll(2, "\n");
      if (key === "\x03") raiseSignal("SIGINT");
      else resolve(typed);
    };
    keyboard.on("end", finish).on("data", (keys: string) => {
      for (const key of keys) {
        if ("\r\n\x03\x04".includes(key)) return finish(key);
        if (key === "\x15") typed = "";
        else typed = key === "\x7f" || key === "\b" ? typed.slice(0, -1) : typed + key;
      }
    });
  });
}

function readPiped(): string {
  const buffer = Buffer.alloc(LONGEST_INPUT);
  let size = 0;
  for (let count = 1; count > 0 && size < buffer.length; size += count) count = readSome(0, buffer.subarray(size));
  return buffer.toString("utf8", 0, size);
}

/** It is the input's last word, as in what `outkeep-server add-user` prints. No message repeats it. */
export async function readToken(url: string): Promise<string> {
  const text = isTerminal(0) ? await askUnseen(`API token (from ${url}/tokens): `) : readPiped();
  const token = withoutSequences(text).trim().split(/\s+/).at(-1) ?? "";
  if (/^[!-~]{1,1000}$/.test(token)) return token;
  throw new OutkeepError("BAD_INPUT", token === "" ? "no token was given" : "that is not a token");
}
