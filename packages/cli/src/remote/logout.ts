import { loadSharing, readLogin } from "@outkeep/core/sharing";
import { attempt, reasonOf } from "@outkeep/core/system";
import { type Exit, parseOptions, print, type Usage, UsageError, warn } from "../program";

export const usage = {
  name: "outkeep logout",
  summary: "revoke the shared server's token, and forget it",
  synopsis: ["outkeep logout"],
  options: {},
  notes: "The token is forgotten even when the server cannot be reached. What was pushed stays there.",
  examples: ["outkeep logout"],
} as const satisfies Usage;

export async function run(args: string[]): Promise<Exit> {
  const { operands } = parseOptions(usage, args);
  if (operands.length > 0) throw new UsageError(`logout takes no operands, but got ${operands[0]}`);
  const { connect, forgetLogin, isRefusal } = loadSharing();
  const [login, server] = [attempt(readLogin), attempt(connect)];
  // First, so that it is gone even if the user gives up on a server that hangs.
  forgetLogin();
  if (login === undefined) {
    warn("not logged in");
    return 0;
  }
  await server?.revokeToken().catch((error: unknown) => {
    if (!isRefusal(error, 401)) warn(`the token is not revoked, so do that at ${login.url}/tokens: ${reasonOf(error)}`);
  });
  print(`logged out of ${login.url}\n`);
  return 0;
}
