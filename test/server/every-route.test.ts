// Every route, as each kind of caller. The owner has pushed and shared to the member's team, and to nobody.
import { expect, test } from "vitest";
import { push } from "./pushing";
import { batch, made, record, sha256, used } from "./records.mjs";
import { onEachSetup, type Server, unique } from "./support";

/** In the order of asking, so that the one who may delete comes last. The administrator is in no team. */
const CALLERS = ["nobody", "stranger", "member", "admin", "owner"] as const;
const all = (status: number) => Array(5).fill(status);
const USERS = [401, 200, 200, 200, 200];
const ADMIN = [401, 403, 403, 200, 403];
const TEAM = [401, 404, 200, 404, 200];
const OWNER = [401, 404, 404, 404, 200];
const OWNER_DELETES = [401, 404, 404, 404, 204];

const capture = {
  command: "make",
  cwd: "/",
  host: "desk",
  start: "2025-06-01T00:00:00.000Z",
  durationMs: 1,
  exitCode: 0,
  signal: null,
  notWhole: null,
};
const share = (more: object) => ({
  team: null,
  public: false,
  expiresInSeconds: null,
  capture,
  text: "shared",
  ...more,
});

/** The route as OpenAPI names it, each caller's status, and the request if it has more. `<name>` is a thing of the owner's. */
const TABLE: [route: string, statuses: number[], path?: string, body?: unknown][] = [
  ["GET /info", all(200)],
  ["GET /openapi.json", all(200)],
  ["POST /session", all(401), "/session", { name: "<owner>", password: "wrong" }],
  ["DELETE /session", all(200)],
  ["GET /me", USERS],
  ["PUT /me/password", [401, 400, 400, 400, 400], "/me/password", { current: "wrong", password: "long enough" }],
  ["POST /join/check", all(404), "/join/check", { code: "guess" }],
  ["POST /join", all(404), "/join", { code: "guess", name: "new", password: "long enough" }],
  ["POST /invites", ADMIN, "/invites", {}],
  ["GET /tokens", USERS],
  ["POST /tokens", USERS, "/tokens", { label: "new" }],
  ["DELETE /tokens/{id}", OWNER, "/tokens/<token>"],
  ["GET /users", ADMIN],
  ["PATCH /users/{user}", ADMIN, "/users/<owner>", { disabled: false }],
  ["GET /teams", USERS],
  ["POST /teams", ADMIN, "/teams", { name: "<team>-2" }],
  ["PUT /teams/{team}/members/{user}", ADMIN, "/teams/<team>-2/members/<owner>"],
  ["DELETE /teams/{team}/members/{user}", ADMIN, "/teams/<team>-2/members/<owner>"],
  ["DELETE /teams/{team}", ADMIN, "/teams/<team>-2"],
  ["POST /commands", TEAM, "/commands", batch("<team>", [record(9, "true")])],
  ["GET /commands", USERS],
  ["GET /commands", USERS, "/commands?person=<owner>"],
  ["GET /commands", USERS, "/commands?q=<teamWord>"],
  ["GET /commands", USERS, "/commands?host=<ownWord>"],
  ["GET /facets", USERS],
  ["GET /files", USERS, "/files?q=<teamWord>"],
  ["GET /files", USERS, "/files?q=<ownWord>"],
  ["GET /files", USERS, "/files?q=<ownSum>"],
  ["GET /commands/{id}", TEAM, "/commands/<teamCommand>"],
  ["GET /commands/{id}", OWNER, "/commands/<ownCommand>"],
  ...["json", "sh", "prov"].flatMap((format): typeof TABLE => [
    ["GET /lineage", TEAM, `/lineage?format=${format}&sha256=<teamSum>`],
    ["GET /lineage", TEAM, `/lineage?format=${format}&command=<teamCommand>`],
    ["GET /lineage", OWNER, `/lineage?format=${format}&sha256=<ownSum>`],
    ["GET /lineage", OWNER, `/lineage?format=${format}&command=<ownCommand>`],
  ]),
  ["GET /lineage", TEAM, "/lineage?sha256=<teamSum>&forward=true"],
  ["DELETE /commands/{id}", OWNER_DELETES, "/commands/<teamCommand>"],
  ["POST /shares", TEAM, "/shares", share({ team: "<team>" })],
  ["GET /shares", USERS],
  ["GET /shares/{id}", all(200), "/shares/<publicShare>"],
  ["GET /shares/{id}", [404, 404, 200, 404, 200], "/shares/<teamShare>"],
  ["GET /shares/{id}", [404, 404, 404, 404, 200], "/shares/<ownShare>"],
  ["DELETE /shares/{id}", OWNER_DELETES, "/shares/<publicShare>"],
  ["DELETE /shares/{id}", OWNER_DELETES, "/shares/<teamShare>"],
];

async function populate(server: Server) {
  const [team, teamWord, ownWord] = ["team", "seen", "hidden"].map(unique);
  // The password is only there to make wrong guesses cheap.
  const user = (more: object) => server.user({ password: "never sent", ...more });
  const [owner, member] = [await user({ teams: [team] }), await user({ teams: [team] })];
  const callers = {
    nobody: server.nobody,
    stranger: await user({ teams: [unique("other")] }),
    member,
    admin: await user({ admin: true }),
    owner,
  };
  const making = (at: number, word: string, input: string) =>
    record(at, `make ${word}`, [used(`/work/${input}`, input), made(`/work/${word}`, word)], { host: word });
  const [teamCommand] = await push(owner, team, making(1, teamWord, "raw"));
  const [ownCommand] = await push(owner, null, making(2, ownWord, teamWord));
  const idOf = async (path: string, body: object) => (await owner.post(path, body)).body.id;
  const things = {
    ...{
      owner: owner.name,
      team,
      teamWord,
      ownWord,
      teamCommand,
      ownCommand,
      teamSum: sha256(teamWord),
      ownSum: sha256(ownWord),
    },
    token: await idOf("/tokens", { label: ownWord }),
    publicShare: await idOf("/shares", share({ public: true })),
    teamShare: await idOf("/shares", share({ team, text: teamWord })),
    ownShare: await idOf("/shares", share({ text: ownWord })),
  };
  return { callers, things: things as Record<string, string> };
}

/** A name or an id of the same form, which nothing has. */
const absent = (thing: string) => thing.slice(0, -4) + (thing.endsWith("0000") ? "1111" : "0000");

onEachSetup((server) => {
  test("the table has every route of the OpenAPI document", async () => {
    const { paths } = (await server.nobody.get("/openapi.json")).body;
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace("/api/v1", "")}`),
    );
    expect(new Set(routes)).toEqual(new Set(["GET /health", ...TABLE.map(([route]) => route)]));
    expect(await (await fetch(`${server.url}/health`)).json()).toEqual({ status: "ok" });
  });

  test("each caller gets their due, and what they may not see answers as what does not exist", async () => {
    const { callers, things } = await populate(server);
    for (const [route, statuses, path = route.split(" ")[1], body] of TABLE) {
      const request = JSON.stringify([path, body].filter((part) => part !== undefined));
      const named = Array.from(request.matchAll(/<(\w+)>/g), ([, name]) => things[name]);
      for (const [column, name] of CALLERS.entries()) {
        const where = `${route} (${path}) as ${name}`;
        async function send(change = (thing: string) => thing) {
          const [url, sent] = JSON.parse(request.replace(/<(\w+)>/g, (_, key) => change(things[key])));
          const { status, text } = await callers[name].request(route.split(" ")[0], url, sent);
          // An answer may quote the question.
          return { status, text: named.reduce((rest, thing) => rest.replaceAll(change(thing), "?"), text) };
        }
        const answer = await send();
        expect(answer.status, `${where}: ${answer.text}`).toBe(statuses[column]);
        if (name === "owner") continue;
        const hidden = [things.ownWord, things.ownCommand, things.ownSum, things.ownShare];
        if (name !== "member") hidden.push(things.teamWord, things.teamCommand, things.teamShare);
        if (name === "stranger") hidden.push(things.team, ...(path.includes("publicShare") ? [] : [things.owner]));
        expect(
          hidden.filter((thing) => answer.text.includes(thing)),
          where,
        ).toEqual([]);
        const seesNothing = answer.status >= 400 || (name === "stranger" && path.includes("?"));
        if (seesNothing && named.length > 0 && route !== "POST /session")
          expect(await send(absent), where).toEqual(answer);
      }
    }
  });
});
