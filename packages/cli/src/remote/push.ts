import { loadConfig, type Settings } from "@outkeep/core/config";
import { userEnvironment } from "@outkeep/core/exec";
import { loadSharing, type PushReport, pushInBackground, RECORD_LOST, readFailure } from "@outkeep/core/sharing";
import { attempt, writeAll } from "@outkeep/core/system";
import { escapeControls, toSafeJson } from "@outkeep/core/text";
import {
  atMostOne,
  type Exit,
  isTerminal,
  parseOptions,
  print,
  type Usage,
  UsageError,
  type Values,
  warn,
} from "../program";
import { storeDir } from "../res";

export const usage = {
  name: "outkeep push",
  summary: "send the records of logged commands to the shared server",
  synopsis: ["outkeep push [options]"],
  options: {
    team: { value: "NAME", help: "let this team see them; the default is the team in the setting push, if any" },
    private: { help: "let only you see them, although the config names a team" },
    again: { help: "send all records again, which gives those sent earlier this team" },
    resend: { help: "send the earlier records again, each to the team that it had" },
    "dry-run": { help: "list what would be sent, and connect to nothing" },
    json: { help: "with --dry-run, print exactly what would be sent, one record a line" },
  },
  notes: [
    "It sends the records that are not there yet, with the start and end of their output, masked. Files stay here.",
    "It can be stopped and repeated. Exit code: 0 done, 1 it failed or a record was refused, 2 bad usage.",
  ].join("\n"),
  examples: ["outkeep push --team lab", "outkeep push --dry-run --json | less"],
} as const satisfies Usage;

const MOST_LISTED = 10;
const CLEAR_LINE = "\r\x1b[K";

const records = (count: number): string => (count === 1 ? "1 record" : `${count} records`);

function tell({ url, sent, refused, held, elsewhere, isLost }: PushReport, team: string | null, verb: string): string {
  for (const { id, reason } of refused.slice(0, MOST_LISTED)) warn(`record ${id} was refused: ${reason}`);
  if (refused.length > MOST_LISTED) warn(`and ${refused.length - MOST_LISTED} more were refused`);
  if (held > 0)
    warn(
      `${records(held)} held back: a project's .outkeeprc sets push to false, cannot be read, or has gone with its folder`,
    );
  if (isLost) warn(RECORD_LOST);
  else if (elsewhere > 0)
    warn(`${team} does not see ${records(elsewhere)} sent earlier; to share all: outkeep push --again --team ${team}`);
  if (sent === 0) return `nothing new to send to ${url}`;
  return `${verb} ${records(sent)} to ${url}, ${team === null ? "private to you" : `for the team ${team}`}`;
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 0) throw new UsageError(`push takes no operands, but got ${operands[0]}`);
  atMostOne(values, ["team", "private", "resend"]);
  atMostOne(values, ["again", "resend"]);
  if (values.json && !values["dry-run"]) throw new UsageError("--json goes with --dry-run");
  // The records of every folder are sent, so the current project has no say in their team.
  const { settings } = loadConfig({ cwd: "/" });
  const team = values.team ?? (typeof settings.push === "string" && !values.private ? settings.push : null);
  const dir = storeDir();
  const failure = readFailure(dir);
  if (failure) warn(`the push in the background at ${failure.time} failed: ${failure.reason}`);
  const teams = values.resend ? loadSharing().earlierTeams(dir) : [team];
  if (teams.length === 0) warn("nothing was sent to this server earlier");
  let code = 0;
  for (const each of teams) code = Math.max(code, await pushTo(each, values, settings));
  return code;
}

async function pushTo(team: string | null, values: Values<typeof usage.options>, settings: Settings): Promise<number> {
  const [dir, options, sharing] = [storeDir(), { team, again: values.again, resend: values.resend }, loadSharing()];
  if (values["dry-run"]) {
    const report = sharing.dryPush(dir, options, (item) =>
      print(`${values.json ? toSafeJson(item) : `${item.record.id}  ${escapeControls(item.record.command)}`}\n`),
    );
    warn(tell(report, team, "would send"));
    return 0;
  }
  const isWatched = isTerminal(2) && process.env.TERM !== "dumb";
  const show = (text: string): void => void (isWatched && attempt(() => writeAll(2, CLEAR_LINE + text)));
  const onProgress = (done: number, total: number): void => show(`outkeep push: ${done} of ${records(total)}`);
  const onWait = (): void => warn("waiting for another push to end");
  const report = await sharing.push(dir, { ...options, onProgress, onWait }).finally(() => show(""));
  if (report.hasMore) pushInBackground(dir, settings, userEnvironment());
  print(`${tell(report, team, "sent")}\n`);
  return report.refused.some(({ isNew }) => isNew) ? 1 : 0;
}
