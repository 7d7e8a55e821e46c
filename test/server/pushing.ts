import { expect } from "vitest";
import { batch } from "./records.mjs";
import { type Server, type User, unique } from "./support";

/** Two members of a new team, and someone of another. */
export async function lab(server: Server) {
  const team = unique("lab");
  const [ann, bob] = [await server.user({ teams: [team] }), await server.user({ teams: [team] })];
  return { team, ann, bob, stranger: await server.user({ teams: [unique("other")], admin: true }) };
}

/** Pushes records that must all be taken, and returns their ids on the server. */
export async function push(user: User, team: string | null, ...records: { id: string }[]): Promise<string[]> {
  expect(await user.post("/commands", batch(team, records))).toMatchObject({ status: 200, body: { refused: [] } });
  return records.map(({ id }) => `${id}-${user.name}`);
}

/** The body of an answer that must be good. */
export async function ask(user: User, path: string, query: Record<string, unknown> = {}) {
  const { status, body } = await user.get(`${path}?${new URLSearchParams(query as Record<string, string>)}`);
  expect(status, JSON.stringify(body)).toBe(200);
  return body;
}

export const linesOf = ({ commands }: { commands: { line: string }[] }) => commands.map(({ line }) => line);
