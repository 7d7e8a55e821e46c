import { expect, test } from "vitest";
import { history, TOKEN, TTY } from "../history/saved";
import { bodyOf, connect } from "./support";

const numbered = (count, text = "") => Array.from({ length: count }, (_, at) => `line ${at + 1}${text}\n`).join("");

test("it offers five read-only tools, and reads the error that the user just saw", async () => {
  const box = history();
  const before = box.save("make", "cc a.c\nok\n");
  const id = box.save("make", "cc a.c\n", {
    argv: ["make"],
    stderr: "\x1b[31ma.c:1: error\x1b[0m\n",
    exitCode: 2,
    name: "build",
  });
  const { client, call } = await connect(box);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(["list", "read", "search", "diff", "why"]);
  for (const { annotations, inputSchema } of tools) {
    expect(annotations).toMatchObject({ readOnlyHint: true, openWorldHint: false });
    expect(Object.keys(inputSchema.properties)).not.toEqual([]);
  }
  expect(await call("read")).toMatch(
    new RegExp(`^capture ${id}  status 2.*\\$ make\n.*cc a.c\na.c:1: error\n\\[end`, "s"),
  );
  expect(bodyOf(await call("read", { ref: "@build", stream: "stderr" }))).toBe("a.c:1: error\n");
  expect(bodyOf(await call("read", { ref: 1, lines: 2, offset: null }))).toBe("ok\n");
  expect(await call("list")).toMatch(new RegExp(`\n0 @build  ${id} .*\n1  ${before} `));
  expect(await call("list", { failed: true })).not.toContain(before);
  expect(await call("search", { pattern: "E[r]+or", regex: true, ignoreCase: true })).toMatch(
    /\n2: a.c:1: error\n\[end\]$/,
  );
  expect(await call("search", { pattern: "make" })).toContain("command: make");
  expect(await call("diff")).toMatch(/@@ -1,2 \+1,2 @@\n cc a.c\n-ok\n\+a.c:1: error\n\[end\]$/);

  const refusals = [
    ["read", { lines: "9-3" }, '"9-3" is not a range'],
    ["read", { lines: "7" }, "no such line"],
    ["read", { ref: "build" }, "for a name write @build"],
    ["read", { ref: "@biuld" }, "did you mean @build"],
    ["read", { ref: "@1" }, "is a slot"],
    ["read", { ref: "5" }, "end at 1"],
    ["read", { line: "5" }, "did you mean lines"],
    ["read", { ["x".repeat(20_000)]: 1 }, "no argument"],
    ["search", {}, "pattern: "],
    ["search", { pattern: "(", regex: true }, "is not a pattern"],
    ["search", { pattern: "a", cursor: "x" }, "cursor"],
    ["diff", { to: "1" }, "no earlier run"],
    ["why", { file: "nothing" }, "no logged command"],
  ];
  for (const [name, given, text] of refusals) {
    const answer = await call(name, given);
    expect(answer).toMatch(/^error: .*$/);
    expect(answer).toContain(text);
  }
});

test("pages add up to the whole, also inside one long line", async () => {
  const box = history();
  const text = numbered(1500, ' "é"');
  box.save("seq", text.replaceAll("é", "e"));
  box.save("seq", text);
  const long = Array.from({ length: 20_000 }, (_, at) => `${at}😀`).join("");
  const wide = box.save("wide", `first\n${long}\nlast`);
  const { call, pages } = await connect(box);
  expect((await pages("read", { ref: "1" })).map(bodyOf).join("")).toBe(text);
  expect((await pages("read", { lines: "2" })).map(bodyOf).join("").replaceAll("\n", "")).toBe(long);
  expect(bodyOf(await call("read", { lines: "1,-1" }))).toBe("first\n[from line 3]\nlast\n");
  const [, offset] = /\n2: \[offset (\d+)\] .*18000😀18001/.exec(
    await call("search", { pattern: "18000😀18001", ref: wide }),
  );
  expect(await call("read", { lines: "2", offset: Number(offset) })).toContain("18000😀18001");
  expect(await call("search", { pattern: "^\\d*😀8|😀8000$", regex: true })).toContain("[no match;");
  expect((await pages("search", { pattern: "line" })).join("\n").match(/^\d+: line/gm)).toHaveLength(3000);
  expect((await pages("diff", { to: "1" })).join("\n").match(/^[-+]line/gm)).toHaveLength(3000);
  expect((await pages("list", { limit: 1 })).map((page) => page.split("\n")[1][0])).toEqual(["0", "1", "2"]);
});

test("it says when output is not whole, running or binary", async () => {
  const box = history();
  const cut = box.save("big", "a\nb\nc\n", { maxSize: 4 });
  const binary = box.save("cat", "a\0b", { stderr: "a warning\n" });
  const odd = box.save("odd \x1b[2J", Buffer.from("10%\r100% \xff\xe2\x80\xae\r\n".repeat(999), "latin1"), TTY);
  const running = box.begin("serve");
  running.write("stdout", Buffer.from("a start\n"));
  const { call } = await connect(box);
  expect(await call("read", { ref: cut })).toContain("[not whole: it was cut");
  expect(await call("diff", { from: cut, to: running.id })).toMatch(/was cut.*still running/s);
  expect(await call("search", { pattern: "a" })).toContain("3 of the captures searched are binary, not whole");
  expect(await call("read", { ref: binary })).toMatch(/only stderr is shown.*a warning/s);
  expect(await call("read", { ref: binary, stream: "stdout" })).toMatch(/binary output is not shown\]\n\[end\]$/);
  expect(await call("read")).toMatch(
    new RegExp(`^capture ${odd}.*read by id: ${running.id}.*\n100% \ufffd\\\\u202e\n`, "s"),
  );
  expect(await call("list")).toMatch(/\nrunning .*still running\]\n0 /);
  expect(await call("read", { ref: running.id })).toMatch(/still running.*a start/s);
  running.write("stdout", Buffer.from("more\n"));
  expect(bodyOf(await call("read", { ref: running.id, lines: "-1" }))).toBe("more\n");
  running.finish({ exitCode: 0 });
});

test("no range, page, search or error shows a secret", async () => {
  const box = history();
  const key = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj";
  const armour = (word) => `-----${word} ${"PRIVATE"} KEY-----\n`;
  const cwd = `${box.cwd}/acme_77`;
  box.write(`${cwd}/in`, "a\n");
  await box.sh(`outkeep log sh -c 'cat in # ${TOKEN}' > acme_88.txt`, { cwd });
  const plain = box.save("cat", "nothing\n");
  const secrets = `${armour("BEGIN")}${`${key}\n`.repeat(900)}${armour("END")}${"x ".repeat(3400)}${TOKEN} acme_12\nafter\n`;
  const id = box.save(`curl -u ${TOKEN}`, secrets, { cwd, name: "acme_34" });
  const torn = box.begin("both");
  for (const [stream, text] of [
    ["stdout", TOKEN.slice(0, 9)],
    ["stderr", "warning\n"],
    ["stdout", `${TOKEN.slice(9)}\n`],
  ]) {
    torn.write(stream, Buffer.from(text));
  }
  torn.finish({ exitCode: 0 });
  const { call, pages } = await connect(box);
  box.config({ maskPatterns: ["acme_\\d+"] });
  expect(bodyOf(await call("read", { ref: id, lines: "700" }))).toBe("[masked]\n");
  expect(bodyOf(await call("read", { ref: id, lines: "904" }))).toBe("after\n");
  const answers = [
    ...(await pages("read", { ref: id })),
    ...(await pages("diff", { from: plain, to: id })),
    await call("read", { ref: id, lines: "903", offset: 6806 }),
    await call("read"),
    await call("list"),
    await call("search", { pattern: "curl" }),
    await call("read", { ref: "@acme_3" }),
    await call("read", { ref: TOKEN }),
    await call("why", { file: "acme_77/acme_88.txt" }),
  ];
  expect(answers.at(-1)).toContain("cat in # [masked]");
  expect(answers.join("\n")).not.toMatch(/acme_\d|aB3dE6|MIIEv|8cKj/);
  for (const pattern of ["ghp_a", "aB3dE6", "MIIEv", "acme_1"])
    expect(await call("search", { pattern })).toMatch(/^\[no match/);
  expect(await call("list", { command: "ghp_a" })).toContain("[none fits]");
  box.config({ maskPatterns: ["acme_12("] });
  expect(await call("read")).toMatch(/^error: nothing is shown(?!.*acme)/);
});

test("huge output, a runaway expression and a huge diff stay in bounds", async () => {
  const box = history();
  const line = box.save("one", [...new Array(128).fill(Buffer.alloc(2 ** 20, "x")), "needle"]);
  const many = box.save("many", [...new Array(32).fill(Buffer.alloc(2 ** 20, "a line, 16 long\n")), "needle"]);
  const border = box.save("border", `${"x".repeat(2 ** 16 - 3)}border${"x".repeat(2 ** 17)}border\n`);
  const { call, pages } = await connect(box);
  expect(await call("read", { ref: line })).toMatch(/"lines":"1-","offset":\d+\}\]$/);
  // On a slow machine a call's time runs out, and the next page goes on.
  expect((await pages("search", { pattern: "needle" })).join("\n")).toMatch(
    /\n2097153: needle\n.*\n1: \[offset 134217628\] …x{100}needle\n/s,
  );
  expect(bodyOf((await pages("read", { ref: many, lines: "-1" })).at(-1))).toBe("needle\n");
  expect((await call("search", { pattern: "border", ref: border })).match(/^1: .offset \d+/gm)).toEqual([
    "1: [offset 65433",
  ]);
  const across = (pattern) => call("search", { pattern, regex: true, ref: border });
  expect(await across("border.*border")).toMatch(/\[no match; in a very long line, .* may have been missed\]$/);
  expect(await across("border.*absent")).toMatch(/\[no match\]$/);
  expect(await call("diff", { from: line, to: many })).toMatch(/^error: too large to compare/);
  expect(await call("search", { pattern: "(x+x+)+\\d", regex: true, ref: line })).toMatch(/^error: .*takes too long/);
});
