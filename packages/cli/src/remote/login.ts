import { loadSharing, readLogin } from "@outkeep/core/sharing";
import { attempt } from "@outkeep/core/system";
import { type Exit, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { readToken } from "./token";

export const usage = {
  name: "outkeep login",
  summary: "connect to a shared server",
  synopsis: ["outkeep login [options] URL"],
  operands: "text",
  options: { "allow-http": { help: "accept plain HTTP to another machine, which shows the token to the network" } },
  notes: "It asks for an API token, or reads it from stdin. The token is sent to this URL alone.",
  examples: ["outkeep login https://outkeep.example.org", "outkeep login http://127.0.0.1:8080 < token.txt"],
} as const satisfies Usage;

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  const [given, extra] = operands;
  if (given === undefined) throw new UsageError("name the server: outkeep login URL");
  if (extra !== undefined) throw new UsageError("give the URL alone: the token is asked for, or read from stdin");
  const { parseAddress, saveLogin, Server } = loadSharing();
  const allowHttp = values["allow-http"] === true;
  const url = parseAddress(given, allowHttp);
  // A mistyped URL is never offered the token.
  await new Server(url).limits();
  const token = await readToken(url);
  const { name, teams } = await new Server(url, token).account();
  const before = attempt(readLogin);
  saveLogin({ url, user: name, token, allowHttp });
  if (before && (before.url !== url || before.user !== name))
    warn(`this replaces the login of ${before.user} at ${before.url}, whose token is not revoked`);
  print(`logged in to ${url} as ${name}${teams.length > 0 ? ` (teams: ${teams.join(", ")})` : ""}\n`);
  return 0;
}
