import { expect, test } from "vitest";
import { codeIn, PASSWORD, signIn, withCookie } from "./browser";
import { client, onEachSetup, unique } from "./support";

onEachSetup((server) => {
  const check = (code?: string) => server.nobody.post("/join/check", { code });
  const join = (code: string | undefined, name: string, password = PASSWORD) =>
    server.nobody.post("/join", { code, name, password });

  test("the first link makes one administrator, who cannot be the last to go", async () => {
    const codes = server.processes.map(({ printed }) => codeIn(printed.stdout));
    for (const code of codes) expect((await check(code)).body).toEqual({ admin: true, teams: [], user: null });
    expect((await join(codes[0], "Not a name")).body.error.message).toContain("cannot name a user");
    expect((await join(codes[0], "root", "short")).body.error.message).toBe("a password needs at least 8 characters");

    const answers = await Promise.all([join(codes[0], "first"), join(codes.at(-1), "second")]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
    const won = answers.find(({ status }) => status === 200);
    expect(won.headers.get("set-cookie")).toMatch(
      /^outkeep_session=\w{48}; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    const admin = withCookie(server, won);
    for (const change of [{ admin: false }, { disabled: true }]) {
      expect((await admin.patch(`/users/${won.body.name}`, change)).body.error.message).toContain(
        "the only administrator",
      );
    }
    expect((await admin.get("/users")).body.users).toEqual([
      { name: won.body.name, admin: true, disabled: false, teams: [] },
    ]);

    expect((await admin.delete("/session")).headers.get("set-cookie")).toContain("Max-Age=0");
    expect((await admin.get("/me")).status).toBe(401);
  });

  test("an invitation works once, for its teams, until it expires or its maker is demoted", async () => {
    const admin = await server.user({ admin: true });
    const [team, name] = [unique("team"), unique("user")];
    const newCode = async (body = {}) => codeIn((await admin.post("/invites", body)).body.url);
    expect((await admin.post("/invites", { teams: [team] })).body.error.message).toBe(`no such team: ${team}`);
    expect((await admin.post("/invites", { team })).status).toBe(400);
    await admin.post("/teams", { name: team });
    const code = await newCode({ teams: [team] });
    expect((await check(code)).body).toEqual({ admin: false, teams: [team], user: null });
    expect((await join(code, admin.name)).status).toBe(409);
    expect((await join(code, name)).body).toEqual({ name, admin: false, teams: [team] });
    expect((await join(code, unique("user"))).status).toBe(404);

    const old = await newCode();
    await server.db.updateTable("invites").set({ expires: Date.now() }).where("created_by", "=", admin.id).execute();
    const backDoor = await newCode({ admin: true });
    expect([(await check(old)).status, (await check(backDoor)).status]).toEqual([404, 200]);
    await admin.patch(`/users/${admin.name}`, { admin: false });
    expect([(await check(backDoor)).status, (await admin.get("/users")).status]).toEqual([404, 403]);
  });

  test("a new password ends the other sessions, and a disabled user is refused at once", async () => {
    const [admin, user] = [await server.user({ admin: true }), await server.user({ password: PASSWORD })];
    const here = withCookie(server, await signIn(server, `${user.name.toUpperCase()} `));
    const there = withCookie(server, await signIn(server, user.name));
    const statuses = (...clients) => Promise.all(clients.map(async (one) => (await one.get("/me")).status));
    expect((await here.put("/me/password", { current: "wrong", password: "caf\u00e9 au lait" })).status).toBe(400);
    await here.put("/me/password", { current: PASSWORD, password: "caf\u00e9 au lait" });
    expect(await statuses(here, there, user)).toEqual([200, 401, 200]);
    const decomposed = withCookie(server, await signIn(server, user.name, "cafe\u0301 au lait"));

    const code = codeIn((await admin.post("/invites", { user: user.name })).body.url);
    expect((await check(code)).body.user).toBe(user.name);
    const reset = withCookie(server, await server.nobody.post("/join", { code, password: PASSWORD }));
    expect(await statuses(here, decomposed, reset)).toEqual([401, 401, 200]);

    await admin.patch(`/users/${user.name}`, { disabled: true });
    expect(await statuses(reset, user)).toEqual([401, 401]);
    await admin.patch(`/users/${user.name}`, { disabled: false });
    expect(await statuses(reset, user)).toEqual([401, 200]);
  });

  test("tokens are listed and revoked, sessions expire, and no secret is stored or logged", async () => {
    const user = await server.user({ password: PASSWORD, admin: true });
    const label = "laptop'); drop table users; -- é🙂";
    const made = (await user.post("/tokens", { label })).body;
    const laptop = client(server.nextUrl, { authorization: `Bearer ${made.token}` });
    expect((await user.get("/tokens")).body.tokens).toMatchObject([
      { lastUsed: expect.any(String) },
      { id: made.id, label, lastUsed: null },
    ]);
    for (const bad of ["a\0b", "\ud800", "\x1b[2J", "x".repeat(201)])
      expect((await user.post("/tokens", { label: bad })).status).toBe(400);

    const answer = await signIn(server, user.name);
    await signIn(server, "a mistaken password", "x");
    const code = codeIn((await user.post("/invites", {})).body.url);
    await user.get(`/shares/${code}?q=${code}`);
    const tables = ["users", "tokens", "sessions", "invites", "attempts"] as const;
    const rows = await Promise.all(tables.map((table) => server.db.selectFrom(table).selectAll().execute()));
    const kept = JSON.stringify(rows) + server.processes.map(({ printed }) => printed.stderr).join("");
    const cookie = /=(\w+)/.exec(answer.headers.get("set-cookie"))[1];
    for (const secret of [made.token, user.token, code, cookie, PASSWORD, "mistaken", "database-password"])
      expect(kept).not.toContain(secret);

    expect((await laptop.delete("/tokens/current")).status).toBe(200);
    expect((await laptop.get("/me")).status).toBe(401);
    await server.db.updateTable("sessions").set({ expires: Date.now() }).where("user_id", "=", user.id).execute();
    expect((await withCookie(server, answer).get("/me")).status).toBe(401);
  });

  test("an administrator manages teams, and a user sees only their own", async () => {
    const [admin, user] = [await server.user({ admin: true }), await server.user()];
    const name = unique("team");
    expect((await admin.post("/teams", { name })).status).toBe(200);
    expect((await admin.post("/teams", { name })).status).toBe(409);
    expect((await user.get("/teams")).body.teams).toEqual([]);
    const member = `/teams/${name}/members/${user.name}`;
    expect([(await admin.put(member)).status, (await admin.put(member)).status]).toEqual([200, 200]);
    expect((await user.get("/teams")).body.teams).toEqual([{ name, members: [user.name] }]);
    expect([(await admin.delete(member)).status, (await admin.delete(member)).status]).toEqual([200, 404]);
    expect((await admin.get("/teams")).body.teams).toContainEqual({ name, members: [] });
    await admin.put(member);
    await admin.delete(`/teams/${name}`);
    expect((await user.get("/me")).body.teams).toEqual([]);
  });
});
