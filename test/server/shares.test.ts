import { expect, test } from "vitest";
import { ask, lab } from "./pushing";
import { onEachSetup, startProcess, type User } from "./support";

const DAY_MS = 86_400_000;
const capture = {
  ...{ command: "make \0\udce9", cwd: "/work", host: "desk", start: "2025-06-01T00:00:00.000Z" },
  ...{ durationMs: 5, exitCode: 2, signal: null, notWhole: null },
};
const share = (user: User, more = {}) =>
  user.post("/shares", {
    team: null,
    public: false,
    expiresInSeconds: null,
    capture,
    text: "\x1b[1mé\x1b[2J\0",
    ...more,
  });

onEachSetup((server) => {
  test("a share is read by its owner, its team or anyone, and deleted by its owner", async () => {
    const { ann, bob, stranger, team } = await lab(server);
    const readers = (id: string) =>
      Promise.all([ann, bob, stranger, server.nobody].map(async (user) => (await user.get(`/shares/${id}`)).status));
    const [own, teams, open] = await Promise.all(
      [{}, { team }, { public: true }].map(async (more) => (await share(ann, more)).body),
    );
    expect(await readers(own.id)).toEqual([200, 404, 404, 404]);
    expect(await readers(teams.id)).toEqual([200, 200, 404, 404]);
    expect(await readers(open.id)).toEqual([200, 200, 200, 200]);
    expect((await stranger.get(`/shares/${own.id}`)).text).toBe((await stranger.get("/shares/none")).text);
    expect(teams).toMatchObject({ url: expect.stringMatching(/\/s\/[0-9a-f]{32}$/), expires: null });
    expect(await ask(bob, `/shares/${teams.id}`)).toMatchObject({
      owner: ann.name,
      team,
      public: false,
      capture,
      text: "\x1b[1mé\ufffd[2J\ufffd",
    });
    const { created, expires } = await ask(bob, `/shares/${open.id}`);
    expect(Date.parse(expires) - Date.parse(created)).toBe(7 * DAY_MS);
    expect([(await ask(ann, "/shares")).shares.length, await ask(bob, "/shares")]).toEqual([3, { shares: [] }]);
    expect([
      (await bob.delete(`/shares/${teams.id}`)).status,
      (await ann.delete(`/shares/${teams.id}`)).status,
    ]).toEqual([404, 204]);
    expect(await readers(teams.id)).toEqual([404, 404, 404, 404]);
    expect((await share(ann, { public: true, expiresInSeconds: 91 * 86_400 })).status).toBe(400);
    expect((await share(stranger, { team })).status).toBe(404);
    expect((await share(ann, { text: "é".repeat(2 * 2 ** 20 + 1) })).status).toBe(413);
  });

  test("an expired share is gone, and then leaves the database", async () => {
    const ann = await server.user();
    const { id } = (await share(ann, { public: true, expiresInSeconds: 0.001 })).body;
    await expect.poll(async () => (await ann.get(`/shares/${id}`)).status).toBe(404);
    expect(await ask(ann, "/shares")).toEqual({ shares: [] });
    await (await startProcess(server.databaseArgs)).stop();
    expect(await server.db.selectFrom("shares").select("id").where("id", "=", id).execute()).toEqual([]);
  });
});
