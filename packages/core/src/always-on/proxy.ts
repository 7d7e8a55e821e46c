import {
  attachPty,
  loadPty,
  type MarkHandler,
  MarkParser,
  type Pty,
  planOnPty,
  ShownName,
  type Size,
  spawnForPty,
  UserTerminal,
  visibleSize,
} from "../exec";
import { defaultStoreDir } from "../store";
import { attempt, decodeBytes, type ExitStatus, OutkeepError } from "../system";
import { Channel } from "./channel";
import { Display } from "./display";
import { FilteredDisplay } from "./filtered-display";
import { Session } from "./session";

/** How to start a shell so that it loads the hooks, which are among `files` in the proxy's folder. */
export interface ShellPlan {
  argv: readonly string[];
  env: NodeJS.ProcessEnv;
  files: Readonly<Record<string, string>>;
}

export interface ProxyOptions {
  plan(folder: string, secret: string): ShellPlan;
  descriptors: readonly number[];
  log?: string;
  filter?: string;
}

const ENTER = 0x0d;
/** How long the first bytes of what may be a mark are kept from the screen. */
const RELEASE_MS = 500;
const HANGUP_PATIENCE_MS = 2000;
/** The terminal is raw, so these can only be strays. */
const IGNORED_SIGNALS = ["SIGINT", "SIGQUIT", "SIGTSTP", "SIGUSR1", "SIGUSR2"] as const;

function pump(pty: Pty, parser: MarkParser, display: Display, shown: ShownName): void {
  let timer: NodeJS.Timeout | undefined;
  pty.pump((chunk) => {
    shown.stir();
    clearTimeout(timer);
    parser.push(chunk);
    const ready = display.ready();
    const wait = (): void => {
      timer = parser.held > 0 ? setTimeout(() => parser.release(), RELEASE_MS).unref() : undefined;
    };
    if (ready === undefined) wait();
    return ready?.then(wait);
  });
}

/** tmux and terminals open new panes in the folder of the process that they can see, which is this one. */
function followingFolder(session: Session): MarkHandler {
  let current = "";
  return {
    text: (bytes) => session.text(bytes),
    mark(fields) {
      const folder = fields[0] === "end" ? fields[4] : undefined;
      if (folder !== undefined && folder !== current) attempt(() => process.chdir(folder));
      current = folder ?? current;
      session.mark(fields);
    },
  };
}

async function serve(user: UserTerminal, channel: Channel, options: ProxyOptions): Promise<ExitStatus> {
  const addon = loadPty();
  const { argv, env, files } = options.plan(channel.folder, channel.secret);
  channel.open(files);
  let size: Size = visibleSize() ?? { columns: 0, rows: 0 };
  const { descriptors, filter, log } = options;
  const display = filter === undefined ? new Display(user) : new FilteredDisplay(user, filter, () => size);
  const session = new Session({ dir: defaultStoreDir(), channel, display, size: () => size, log });
  const parser = new MarkParser(channel.secret, followingFolder(session), decodeBytes);

  let pty: Pty | undefined;
  let shown: ShownName | undefined;
  const { promise: hungUp, hangUp } = onHangup(() => pty?.close());
  // While this process shows the name of the user's command, the signal was meant for that command.
  process.on("SIGTERM", () => shown?.isBorrowed || hangUp());
  const onKeys = (keys: Buffer): Promise<void> | undefined => {
    if (keys.includes(ENTER)) channel.mend();
    const backlog = pty?.input.type(keys);
    session.keys(keys);
    display.keys(keys);
    return backlog;
  };
  const onResize = (next: Size): void => {
    size = next;
    pty?.resize(size);
  };
  user.take(onKeys, onResize, hangUp);
  const launch = planOnPty(
    argv,
    { ...env, __OUTKEEP_PROXY: channel.folder },
    { stdin: true, stderr: true, descriptors },
  );
  const shell = spawnForPty(launch, { isSession: true, descriptors });
  pty = attachPty(addon, shell.control, size, [user.settings], (path) => channel.linkTerminal(path));

  // From here on the shell is running, and nothing may be thrown.
  process.on("uncaughtException", (error) => session.fault(error));
  shown = new ShownName(shell.pid, pty.master);
  pump(pty, parser, display, shown);
  const status = await Promise.race([shell.ended, hungUp]);
  if (!pty.isClosed) await Promise.race([pty.drain(), hungUp]);
  parser.release();
  session.finish(pty.isClosed ? undefined : (status.exitCode ?? undefined));
  await Promise.race([display.ready(), hungUp]);
  pty.close();
  return status;
}

/** The promise settles when a shell that was hung up on has had its time to end. */
function onHangup(close: () => void): { promise: Promise<ExitStatus>; hangUp: () => void } {
  let hangUp = close;
  const promise = new Promise<ExitStatus>((resolve) => {
    hangUp = () => {
      close();
      setTimeout(resolve, HANGUP_PATIENCE_MS, { exitCode: 129, signal: "SIGHUP" });
    };
  });
  process.on("SIGHUP", hangUp);
  for (const signal of IGNORED_SIGNALS) process.on(signal, () => {});
  return { promise, hangUp };
}

/** Runs a shell behind a pty, and saves each command's output. It throws only when the shell has not started. */
export async function runProxy(options: ProxyOptions): Promise<ExitStatus> {
  const user = UserTerminal.claim();
  if (user === undefined) throw new OutkeepError("UNAVAILABLE", "it needs the foreground of a terminal");
  const channel = new Channel();
  try {
    return await serve(user, channel, options);
  } finally {
    user.giveUp();
    channel.close();
  }
}
