// The server behind a TLS proxy: bad requests, requests from other sites, and guesses at passwords.
import { expect, test } from "vitest";
import { PASSWORD, signIn, withCookie } from "./browser";
import { onEachSetup } from "./support";

const PUBLIC = "https://outkeep.example.org";
/** What the proxy adds. The addresses are those set aside for examples, and nothing is sent to them. */
const from = (address: string) => ({ "x-forwarded-for": address });

onEachSetup(
  (server) => {
    test("guesses are limited across processes, by the address that the proxy saw", async () => {
      const { name } = await server.user({ password: PASSWORD });
      // A client may write the first address of the list itself, and has a whole IPv6 network.
      const guesses = Array.from({ length: 14 }, (_, n) =>
        signIn(server, name, "wrong", from(`192.0.2.${n}, 2001:db8::${n}`)),
      );
      const statuses = (await Promise.all(guesses)).map(({ status }) => status);
      expect(statuses.sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);
      const refused = await signIn(server, name, PASSWORD, from("2001:db8::1"));
      expect(refused.body.error.code).toBe("too_many_attempts");
      expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
      for (let n = 0; n < 12; n++) expect((await signIn(server, name, PASSWORD, from("192.0.2.1"))).status).toBe(200);

      await server.db.updateTable("attempts").set({ expires: Date.now() }).execute();
      expect((await signIn(server, name, PASSWORD, from("2001:db8::1"))).status).toBe(200);
    });

    test("many addresses cannot guess at one name without end, nor one address at many names", async () => {
      const users = [];
      for (let n = 0; n < 12; n++) users.push(await server.user({ password: PASSWORD }));
      const refusals = async (guess: (n: number) => ReturnType<typeof signIn>) =>
        (await Promise.all(Array.from({ length: 101 }, (_, n) => guess(n)))).filter(({ status }) => status === 429)
          .length;
      expect(await refusals((n) => signIn(server, users[11].name, "wrong", from(`198.51.100.${n}`)))).toBe(1);
      expect(await refusals((n) => signIn(server, users[n % 11].name, "wrong", from("203.0.113.1")))).toBe(1);
    });

    test("a wrong password, a disabled user and a name that nobody has get one answer", async () => {
      const [admin, user] = [await server.user({ admin: true }), await server.user({ password: PASSWORD })];
      const wrong = await signIn(server, user.name, "wrong");
      await admin.patch(`/users/${user.name}`, { disabled: true });
      for (const name of [user.name, "no\0body\ud800"])
        expect(await signIn(server, name)).toMatchObject({ status: 401, text: wrong.text });
    });

    test("another site can neither use a session nor start one", async () => {
      const { name } = await server.user({ password: PASSWORD, admin: true });
      const answer = await signIn(server, name, PASSWORD, { origin: PUBLIC });
      expect(answer.headers.get("set-cookie")).toMatch(
        /^__Host-outkeep_session=.*; HttpOnly; Secure; SameSite=Strict$/,
      );
      const page = withCookie(server, answer);
      for (const headers of [
        { origin: "https://other.example.org" },
        { origin: "null" },
        { "sec-fetch-site": "same-site" },
      ]) {
        expect((await page.post("/invites", {}, headers)).body.error.code).toBe("cross_site");
        expect((await signIn(server, name, PASSWORD, headers)).body.error.code).toBe("cross_site");
      }
      expect((await withCookie(server, answer, {}).post("/invites", {})).body.error.code).toBe("cross_site");
      expect((await signIn(server, name, PASSWORD, { "content-type": "text/plain" })).status).toBe(400);
      expect((await page.post("/invites", {}, { "sec-fetch-site": "same-origin" })).body.url).toContain(
        `${PUBLIC}/join#`,
      );
    });

    test("every answer has the security headers", async () => {
      for (const path of ["/", "/health", "/api/v1/me", "/assets/none.js", "/none"]) {
        const { headers } = await fetch(server.url + path);
        expect(headers.get("content-security-policy")).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
        expect(Object.fromEntries(headers)).toMatchObject({
          "x-content-type-options": "nosniff",
          "referrer-policy": "no-referrer",
          "strict-transport-security": "max-age=31536000",
        });
      }
      expect((await server.nobody.get("/me")).headers.get("cache-control")).toBe("no-store");
    });

    test("a bad request gets one clear refusal", async () => {
      const user = await server.user();
      const refusals = [
        [user.post("/tokens", Buffer.from("{")), 400, "not valid JSON"],
        [user.post("/tokens", Buffer.from('{"__proto__":{}}')), 400, "not valid JSON"],
        [user.post("/tokens", { label: 5 }), 400, "label must be string"],
        [user.post("/tokens"), 400, "must be object"],
        [user.delete("/tokens/a%00"), 400, "NUL"],
        [user.delete("/tokens/%ed%a0%80"), 400, "not a valid url"],
        [user.get("/none"), 404, "no such route"],
        [user.post("/tokens", { label: "x".repeat(20_000_000) }), 413, "limit of 16384 bytes"],
      ] as const;
      for (const [answer, status, words] of refusals) {
        expect(await answer).toMatchObject({ status, body: { error: { message: expect.stringContaining(words) } } });
      }
      // With no length given beforehand.
      const body = new Blob([Buffer.alloc(5_000_000, " ")]).stream();
      const headers = { "content-type": "application/json" };
      expect(
        (await fetch(`${server.url}/api/v1/session`, { method: "POST", body, headers, duplex: "half" })).status,
      ).toBe(413);
    });
  },
  ["sqlite", "two processes"],
  ["--url", `${PUBLIC}/`, "--trust-proxy", "loopback"],
);
