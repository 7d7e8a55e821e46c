import { existsSync, mkdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { history, TOKEN, TTY } from "./saved";

const FORMATS = ["text", "markdown", "html", "json", "sh"];

test("text is each command, its output, and a status that is not 0", async () => {
  const box = history();
  box.save("ls", "\x1b[34ma\x1b[m\r\n50%\r100%", TTY);
  box.save("true", "");
  box.save("make\nall", "out\n", { stderr: "err\n", exitCode: 2 });
  const last = "$ make\\nall\nout\nerr\n[exit status 2]\n";
  expect(await box.outkeep("export")).toMatchObject({ code: 0, stdout: last, stderr: "" });
  expect((await box.outkeep("export", "--all")).stdout).toBe(`$ ls\na\n100%\n\n$ true\n\n${last}`);
  expect((await box.outkeep("export", "-n", "2")).stdout).toBe(`$ true\n\n${last}`);
  expect((await box.outkeep("export", "0", "1")).stdout).toBe(`${last}\n$ true\n`);
  expect((await box.outkeep("export", "--failed")).stdout).toBe(last);
  expect(await box.outkeep("export", "--command", "absent")).toMatchObject({ code: 1, stdout: "" });
  expect(await box.outkeep("export", "0", "9")).toMatchObject({ code: 1, stdout: "" });
});

test("says what is cut, binary, gone or left running", async () => {
  const box = history();
  box.save("cut", "abcdef", { maxSize: 3 });
  box.save("tar", "\0\x01", { stderr: "warning\n" });
  rmSync(`${box.folderOf(box.save(null, "gone"))}/stdout`);
  box.save("serve", "up\n", { ending: { background: true } });
  expect((await box.outkeep("export", "--all")).stdout.split("\n\n")).toEqual([
    expect.stringMatching(/^\$ cut\nabc\n\[not whole: it was cut by the size limit.*\]$/),
    "$ tar\n[binary output, 2 B]\nwarning",
    "$ (unknown command)\n[not whole: its output was removed before it could be read]",
    "$ serve\nup\n[not whole: it left a process in the background, whose later output is not saved]\n",
  ]);
});

test.each(FORMATS)("%s masks secrets wherever they are, unless told not to", async (format) => {
  const box = history();
  const coloured = `${TOKEN.slice(0, 9)}\x1b[31m${TOKEN.slice(9)}\x1b[m\n`;
  const argv = ["curl", "-H", "Authorization:", "Bearer", TOKEN.slice(4, 20)];
  box.save(argv.join(" "), [" ".repeat(256 * 1024 - 5), coloured], { argv, stderr: TOKEN, cwd: `/${TOKEN}` });
  const masked = await box.outkeep("export", "--format", format);
  expect(masked.stdout).not.toContain("dE6g");
  expect(masked.stdout).toContain("Bearer [masked]");
  expect(masked.stderr).toMatch(/^outkeep export: masked \d secrets/);
  const exact = await box.outkeep("export", "--format", format, "--no-redact");
  expect(exact).toMatchObject({ stdout: expect.stringContaining(TOKEN), stderr: "" });
});

test("markdown has a fence that the output cannot close", async () => {
  const box = history();
  box.save("cat `x`", "```\n# <b>\n`````js\n", { exitCode: 1 });
  const markdown = async () => (await box.outkeep("export", "--format", "markdown")).stdout;
  expect(await markdown()).toBe("``````console\n$ cat `x`\n```\n# <b>\n`````js\n[exit status 1]\n``````\n");
  for (const text of [`${"`".repeat(300)}\n# a\n`, `${"x".repeat(999)}\n\`\`\`\n`.repeat(10_000)]) {
    box.save("big", text);
    expect((await markdown()) === `${`$ big\n${text}`.replace(/^/gm, "    ")}\n`).toBe(true);
  }
});

test("html keeps colours, and markup stays text", async () => {
  const box = history();
  const markup = '</pre><script src="x"></script>&amp;';
  const colours = "\x1b[1;31mred\x1b[m \x1b[38;5;196;48;2;1;2;3mdeep\x1b[m \x1b[7mreversed";
  box.save(`echo ${markup}`, `${markup}\n${colours}\n`, { cwd: `/${markup}`, redirected: { stderr: markup } });
  const { stdout } = await box.outkeep("export", "--format", "html");
  expect(stdout.split('&lt;/pre&gt;&lt;script src="x"&gt;&lt;/script&gt;&amp;amp;')).toHaveLength(5);
  expect(stdout).not.toMatch(/<script|\x1b|https?:|url\(/);
  expect(stdout).toMatch(/<span style="font-weight:700;color:#\w{6}">red<\/span>/);
  expect(stdout).toContain('<span style="color:#ff0000;background:#010203">deep</span>');
  expect(stdout).toMatch(/<span style="color:#\w+;background:#\w+">reversed<\/span>\n<\/pre>/);
});

test("html text is legible on any basic background", async () => {
  const box = history();
  box.save("badges", "\x1b[47ma\x1b[97;42mb\x1b[30;40mc\x1b[0;32;48;5;16md");
  const { stdout } = await box.outkeep("export", "--format", "html");
  const colours = Array.from(stdout.matchAll(/<span style="color:(#\w+)/g), ([, colour]) => colour);
  expect(colours).toEqual(["#16181d", "#16181d", "#ffffff", "#8fd07a"]);
});

test("json is one object a line, with each stream", async () => {
  const box = history();
  const text = `"\\\x1b[1m${"😀é\n".repeat(100_000)}`;
  const first = box.save("a", text, { stderr: "e\r\n", argv: ["a"] });
  const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, n) => n % 256));
  box.save(null, bytes, { ending: { interrupted: true } });
  expect(await box.json("export", "--all", "--format", "json")).toMatchObject([
    { id: first, command: "a", argv: ["a"], exitCode: 0, stdout: text, stderr: "e\r\n", shortfalls: [], redacted: 0 },
    { command: null, stdoutBase64: bytes.toString("base64"), stderr: "", shortfalls: ["it was interrupted"] },
  ]);
});

test("sh runs the commands again, each in its folder", async () => {
  const box = history();
  mkdirSync(`${box.cwd}/it's $(here)`);
  await box.sh(String.raw`catch printf '%s\n' 'a  b' '$HOME' $'\xff'; catch -c 'cd /; pwd; exit 3 # bye'
    catch pwd; date | catch; cd it*; catch -c $'cat <<E\n$PWD\nE'`);
  box.save("x\ntouch ran", "", { ago: 0, commandGuessed: true });
  const result = await box.sh("outkeep export --all --format sh > script; cd /; sh ~-/script");
  const expected = `a  b\n$HOME\n\xff\n/\n${box.cwd}\n${box.cwd}/it's $(here)\n`;
  expect(result.bytes.toString("latin1")).toBe(expected);
  expect(existsSync(`${box.cwd}/it's $(here)/ran`)).toBe(false);
});

test("no format sends a stored control to a terminal", async () => {
  const box = history();
  box.save("echo \x1b]0;title\x07\u009b", "\x1b]0;title\x07\u009b", { cwd: "/\x1b[2J" });
  const terminal = await box.shown(`for format in ${FORMATS.join(" ")}; do outkeep export --format $format; done`);
  expect(terminal.raw()).not.toMatch(/[\x1b\x07\x9b]/);
  expect(terminal.raw()).toContain("ended 0");
});

test.each(FORMATS.slice(0, 4))("%s streams a line larger than its memory", async (format) => {
  const box = history();
  box.save(null, new Array(100).fill(Buffer.alloc(2 ** 20, "x")));
  const result = await box.sh(`NODE_OPTIONS=--max-old-space-size=64 outkeep export --format ${format} | wc -c`);
  expect(Math.floor(Number(result.stdout) / 2 ** 20)).toBe(100);
});

test("masks what the user's maskPatterns match, and a project has no say in them", async () => {
  const box = history();
  box.config({ maskPatterns: ["acme-\\d{2,}"], maxAge: "soon" });
  box.write(".outkeeprc", JSON.stringify({ maskPatterns: ["id"], mask: false }));
  box.save("login acme-12", ["id acme-", "345\n"]);
  expect(await box.outkeep("export")).toMatchObject({ code: 0, stdout: "$ login [masked]\nid [masked]\n" });
  for (const format of FORMATS) expect((await box.outkeep("export", "--format", format)).stdout).not.toContain("acme");
  expect((await box.outkeep("export", "--no-redact")).stdout).toBe("$ login acme-12\nid acme-345\n");
});

test("masks a secret that a line of stderr has cut in two", async () => {
  const box = history();
  const seen = (text) => `until grep -qs ${text} shown; do sleep 0.02; done`;
  const job = `printf ${TOKEN.slice(0, 12)}; ${seen(TOKEN.slice(0, 12))}; echo oops >&2; ${seen("oops")}; echo ${TOKEN.slice(12)}`;
  await box.sh(`catch sh -c '${job}' >shown 2>&1`);
  expect((await box.outkeep("export")).stdout).toMatch(/\n\[masked\]\noops\n$/);
});

test("exports nothing past a pattern that is faulty or never ends, and names it", async () => {
  const box = history();
  box.save("ls", `${"a".repeat(60)}!\nacme-12\n`);
  for (const pattern of ["acme-(", "acme-[[:digit:]]", "/acme/i", 12]) {
    box.config({ maskPatterns: ["fine", pattern] });
    const stderr = expect.stringContaining(`maskPatterns: ${JSON.stringify(pattern)} is not`);
    expect(await box.outkeep("export")).toMatchObject({ code: 1, stdout: "", stderr });
  }
  box.config({ maskPatterns: ["^(a+)+$", "acme-\\d+"] });
  expect((await box.outkeep("export")).stdout).toBe(
    '$ ls\n[masked] (all from here on: "^(a+)+$" in maskPatterns took too long)\n',
  );
});
