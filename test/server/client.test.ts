import { expect, test } from "vitest";
import { SECRET } from "../sharing/support";
import { sandbox } from "../support/sandbox";
import { onEachSetup, unique } from "./support";

const said = (pattern) => expect.stringMatching(pattern);

onEachSetup(
  (server) => {
    async function member(...teams) {
      const [box, user] = [sandbox(), await server.user({ teams })];
      expect(await box.run(["outkeep", "login", server.url], { input: user.token })).toMatchObject({ code: 0 });
      return { ...box, user, outkeep: (...args) => box.run(["outkeep", ...args]) };
    }

    test("a file's history crosses two members' machines, and so does a capture", async () => {
      const lab = unique("lab");
      const [amy, bob] = await Promise.all([member(lab), member(lab)]);
      amy.write("raw.txt", `${lab} b\n${lab} a\n`);
      expect(await amy.sh("outkeep log sort raw.txt > clean.txt; outkeep push")).toMatchObject({ code: 0, stderr: "" });
      bob.write("copy-of-clean.txt", amy.read("clean.txt"));
      const why = (...args) => bob.outkeep("why", "--remote", ...args);
      expect(await why("copy-of-clean.txt")).toMatchObject({ code: 1, stderr: said(/no command that you can see/) });
      expect(await amy.outkeep("push", "--team", lab)).toMatchObject({
        stdout: said(/^nothing new/),
        stderr: said(/does not see 1 record sent earlier.*--again/),
      });
      expect(await amy.outkeep("push", "--team", lab, "--again")).toMatchObject({ stdout: said(/^sent 1 record/) });

      const count = `outkeep log -c 'wc -l copy-of-clean.txt > count.txt; echo counted ${SECRET}'`;
      expect(await bob.sh(`${count}; outkeep push --team ${lab}`)).toMatchObject({ code: 0, stderr: "" });
      const tree = await why("count.txt");
      expect(tree.stdout).toMatch(new RegExp(`wc -l.*${bob.user.name}[^]*sort raw.txt > clean.txt.*${amy.user.name}`));
      expect(tree.stdout).toContain(`in ${amy.cwd}]`);
      expect(tree.stdout).not.toMatch(/since|not compared/);
      const forward = await amy.outkeep("why", "--remote", "--forward", "--format", "json", "raw.txt");
      expect(JSON.parse(forward.stdout).commands.map(({ owner }) => owner)).toEqual([amy.user.name, bob.user.name]);

      const { stdout: link } = await bob.outkeep("share", "0");
      expect(link).toMatch(/^http:\S+\/s\/[\w-]+\n$/);
      expect(await amy.run(["res", link.trim()])).toMatchObject({ code: 3, stdout: "counted [masked]\n" });
      expect(await bob.outkeep("logout")).toMatchObject({ code: 0, stderr: "" });
      expect((await bob.user.get("/me")).status).toBe(401);
      expect(await bob.run(["res", link.trim()])).toMatchObject({ code: 1, stderr: said(/no such share.*login/) });
    });

    // What is left is the client's own work, which no database changes.
    if (server.setup !== "sqlite") return;

    test("every format, a depth, a checksum, and files that cannot be looked up", async () => {
      const amy = await member();
      amy.write("raw", `${amy.user.name}\n`);
      await amy.sh(
        `outkeep log rev raw > one; outkeep log -c 'wc one > two; expr 42000 + 424'; outkeep push; : > empty`,
      );
      const why = (...args) => amy.outkeep("why", "--remote", ...args);
      const formats = ["sh", "dot", "mermaid", "html", "prov"];
      const results = await Promise.all(formats.map((format) => why("two", "--format", format)));
      expect(results[formats.indexOf("html")].stdout).toContain("42424");
      for (const { code, stdout } of results) {
        expect([code, stdout]).toEqual([0, said("rev raw")]);
        expect(stdout).toContain(amy.user.name);
      }
      const { stdout: sum } = await amy.sh("sha256sum two | cut -c1-12");
      expect((await why(sum.trim(), "--depth", "1")).stdout.match(/\$ \w+/g)).toEqual(["$ wc"]);
      expect(await why("empty")).toMatchObject({ code: 1, stderr: said(/is empty/) });
    });

    test("a public share needs no login, a large one is cut with a word, and a binary one is refused", async () => {
      const amy = await member();
      await amy.sh("catch -q printf 'a\\0b'; catch -q seq 1000000");
      expect(await amy.outkeep("share", "1", "--public")).toMatchObject({ code: 1, stderr: said(/is binary/) });
      expect(await amy.outkeep("share")).toMatchObject({ code: 2, stderr: said(/is in no team.*--public/) });
      const shared = await amy.outkeep("share", "--public", "--expires", "2h");
      expect(shared.stderr).toMatch(/not whole: it is too large to share/);
      const { code, stdout } = await sandbox().run(["res", shared.stdout.trim()]);
      expect([code, stdout.slice(0, 4), stdout.includes("\n[…]\n"), stdout.slice(-8)]).toEqual([
        3,
        "1\n2\n",
        true,
        "1000000\n",
      ]);
      const [{ created, expires }] = (await amy.user.get("/shares")).body.shares;
      expect(Math.round((Date.parse(expires) - Date.parse(created)) / 60_000)).toBe(120);
    });
  },
  ["sqlite", "postgres"],
);
