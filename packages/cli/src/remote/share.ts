import { parseDuration } from "@outkeep/core/config";
import { loadSharing } from "@outkeep/core/sharing";
import { atMostOne, type Exit, isTerminal, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { captureFor } from "../res";

export const usage = {
  name: "outkeep share",
  summary: "put one capture on the shared server, and print its link",
  synopsis: ["outkeep share [options] [REF]"],
  operands: "ref",
  options: {
    team: { value: "NAME", help: "let this team see it; the default is your only team" },
    public: { help: "let whoever has the link see it, until it expires" },
    expires: { value: "DURATION", help: "end the link after this time, such as 2h; a public one lasts 7d by default" },
  },
  notes: "Both streams are sent as clean text, masked. The link opens in a browser, and res LINK prints it.",
  examples: ["outkeep share 0", "outkeep share @build --public --expires 2h"],
} as const satisfies Usage;

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 1) throw new UsageError(`one REF at a time, but ${operands[1]} follows ${operands[0]}`);
  atMostOne(values, ["team", "public"]);
  const expiresMs = values.expires === undefined ? undefined : parseDuration(values.expires);
  if (expiresMs === 0) throw new UsageError("--expires takes a time above 0");
  const capture = captureFor(operands[0]);
  const options = { team: values.team, isPublic: values.public === true, expiresMs };
  const { link, team, expires, notWhole } = await loadSharing().share(capture, options);
  if (notWhole !== null) warn(`the share is not whole: ${notWhole}`);
  const readers = team === null ? "whoever has the link" : `the team ${team}`;
  if (isTerminal(2)) warn(`${readers} can read capture ${capture.id}${expires ? ` until ${expires}` : ""}`);
  print(`${link}\n`);
  return 0;
}
