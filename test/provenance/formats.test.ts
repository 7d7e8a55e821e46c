import { describe, expect, test } from "vitest";
import { AWKWARD_NAMES, logBox, sha256 } from "./support";

describe("--format sh", () => {
  /** Removes the files, runs the script for the first of them from another folder, and expects it back as it was. */
  async function remakes(box, target, removed, options = "") {
    const content = box.read(target);
    await box.ok(
      `outkeep why ${target} ${options} --format sh > ../home/remake.sh; rm -r ${removed}; cd; dash remake.sh`,
    );
    expect(box.read(target)).toBe(content);
    return box.read("../home/remake.sh");
  }

  test("makes the file again, with each command in its own folder, and passes shellcheck", async () => {
    const box = logBox();
    await box.ok(`printf 'b\\na\\nb\\n' > raw; mkdir out sub
      outkeep log sort -u < raw > clean; outkeep log echo unrelated > other
      cd sub; outkeep log -c 'tac ../clean | tr a-z A-Z > ../out/final'; outkeep log echo end >> ../out/final`);
    expect(await remakes(box, "out/final", "clean out")).not.toContain("unrelated");
    await box.ok("shellcheck ../home/remake.sh");
  });

  test("leaves a folder to the command that made it", async () => {
    const box = logBox();
    await box.ok("outkeep log -c 'mkdir d && echo 1 > d/f'");
    await remakes(box, "d/f", "d");
  });

  test("repeats an unlogged move, and expects the status that a command had", async () => {
    const box = logBox();
    await box.ok("echo a > a; echo b > b; outkeep log diff a b > d || :; mv d moved; outkeep log rev moved > end");
    expect(await remakes(box, "end", "moved end")).toContain("diff a b > d || [ $? -eq 1 ]\n");
  });

  test("stops at a command that now fails, and names the source that is gone", async () => {
    const box = logBox();
    await box.ok("echo a > a; outkeep log cp a b; outkeep log -c 'rev b > c'; rm a b c");
    expect(await box.ok("outkeep why c --format sh")).toContain(`${box.cwd}/a  (deleted or moved since)\n`);
    expect((await box.sh("outkeep why c --format sh | sh")).code).toBe(1);
    expect(box.exists("c")).toBe(false);
  });

  test.each(["cat raw | outkeep log sort", "outkeep log sort <<< b", "outkeep log sort <(cat raw)"])(
    "runs nothing when a step's input is not recorded: %s",
    async (line) => {
      const box = logBox();
      await box.ok(`echo b > raw; ${line} > sorted; outkeep log rev sorted > end`);
      const replay = await box.sh("outkeep why end --format sh | bash");
      expect(replay).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^Nothing was run: .* not recorded.*\n$/),
      });
      expect([box.read("sorted"), box.read("end")]).toEqual(["b\n", "b\n"]);
    },
  );

  test("no step reads the script as its input", async () => {
    const box = logBox();
    await box.ok("outkeep log -c '{ cat; echo ab; } > a' </dev/null; outkeep log rev a > b; rm a b");
    expect(await box.ok("outkeep why b --format sh | bash; cat b")).toBe("ba\n");
  });

  test("does not copy over a file that has changed since", async () => {
    const box = logBox();
    await box.ok("outkeep log echo 1 > a; cp a seed; outkeep log rev seed > b; echo 42 > seed");
    expect(await box.sh("outkeep why b --format sh | sh; cat seed b")).toMatchObject({
      stdout: "42\n24\n",
      stderr: `Warning: the source ${box.cwd}/seed has changed, so the results may differ.\n`,
    });
  });

  test("takes a tiny input that another project made too for a source", async () => {
    const box = logBox();
    await box.ok(
      "mkdir A B; cd A; outkeep log echo 1 > count; cd ../B; echo 1 > seed; outkeep log tac seed seed > out",
    );
    expect(await box.chain("B/out")).toEqual(["tac seed seed > out"]);
    expect(await box.tree("B/out")).toContain("seed  (perhaps a copy of what ID made: too short to tell)");
  });

  test.each([
    ["mv d e", "e/sub/a", "e"],
    ["mv d there/", "there/d/sub/a", "there"],
  ])("repeats %s", async (line, target, made) => {
    const box = logBox();
    await box.ok(`mkdir -p d/sub there; echo hello > a; outkeep log cp a d/sub/; outkeep log ${line}`);
    await remakes(box, target, made);
  });

  test("does not empty the log of a loop", async () => {
    const box = logBox();
    await box.ok(`for s in A B; do outkeep log -c "echo $s; echo $s > $s"; done > log; outkeep why A --format sh | sh`);
    expect(box.read("log")).toBe("A\nB\nA\n");
  });

  test("keeps --merge", async () => {
    const box = logBox();
    await box.ok("outkeep log --merge sh -c 'echo out; echo err >&2' > both");
    expect(await remakes(box, "both", "both")).toContain("> both 2>&1\n");
  });

  test("with --forward, brings what was made from a changed source up to date", async () => {
    const box = logBox();
    await box.ok("echo ab > a; outkeep log rev a > b; outkeep log tr a-z A-Z < b > c; echo xy > a");
    expect(await box.sh("outkeep why --forward a --format sh | sh; cat c")).toMatchObject({
      stdout: "YX\n",
      stderr: `Warning: the source ${box.cwd}/a has changed, so the results may differ.\n`,
    });
  });

  test("from a copy of the folder, says where it works, and stops before any step at an edited file", async () => {
    const box = logBox();
    await box.ok(`echo ab > a; outkeep log rev a > mid; outkeep log rev mid > out; outkeep why out --format sh > remake.sh
      echo edited > out; rm mid; cp -r . ../copy`);
    const { code, stderr } = await box.sh("cd ../copy; sh remake.sh");
    expect(stderr).toContain(`This script works in ${box.cwd}, not here.`);
    expect(stderr).toContain(`Nothing was run: ${box.cwd}/out is not a recorded version`);
    expect([code, box.read("out"), box.exists("mid")]).toEqual([1, "edited\n", false]);
  });

  test("does not make an edit in place twice, and stops for a secret variable", async () => {
    const box = logBox();
    await box.ok(
      `echo a > f; outkeep log sed -i s/a/ba/ f; API_TOKEN=c0rrect-h0rse outkeep log -c 'echo $API_TOKEN | wc -c > n'`,
    );
    const { stdout, stderr } = await box.sh("for f in f n; do outkeep why $f --format sh | sh; cat $f; done");
    expect(stdout).toBe("ba\n14\n");
    expect(stderr).toMatch(
      /^Nothing was run: .*\/f, whose earlier version is gone.*\nNothing was run: .*API_TOKEN.*\n$/,
    );
  });
});

test("--format html shows the chosen command in Chromium, with its output masked and as text", async () => {
  const box = logBox();
  box.config({ mask: false });
  box.write(
    "say.sh",
    "seq 100; echo '<img src=x onerror=alert(1)></pre><script>' DB_PASSWORD=c0rrect-h0rse; echo 1 > out; exit 3",
  );
  await box.ok("outkeep log sh say.sh | cat > /dev/null; outkeep why out --format html > how.html");
  expect(box.read("how.html")).not.toMatch(/c0rrect|<img|https?:(?!\/\/www\.w3\.org\/2000\/svg)/);
  const flags = "--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update";
  const { stdout } = await box.sh(
    `chromium ${flags} ${process.getuid() === 0 ? "--no-sandbox" : ""} --dump-dom "file://$PWD/how.html#n2"`,
  );
  expect(stdout).toContain('class="node command failed chosen" href="#n2"');
  const [details] = /<section id="n2">.*?<\/section>/s.exec(stdout);
  expect(details).toMatch(/Started.*UTC.*Host.*@.*Status<\/dt><dd>exit 3.*Inputs.*say\.sh.*Outputs.*>out</);
  expect(details).toMatch(/<pre>…\n82\n.*\n100\n&lt;img .*&lt;script&gt; DB_PASSWORD=\[masked\]<\/pre>/s);
});

test("--format prov is read by python3-prov, and marks a guess", async () => {
  const box = logBox();
  box.write(
    "../home/read.py",
    `import json, sys
from prov.model import *
document = ProvDocument.deserialize(sys.stdin, format="json")
assert ProvDocument.deserialize(content=document.serialize(format="json"), format="json") == document
label = {each.identifier: str(each.label) for each in document.get_records(ProvElement)}
def relations(kind):
    return sorted([label[each.args[0]], label[each.args[1]], *each.get_attribute("outkeep:guess")] for each in document.get_records(kind))
print(json.dumps({
    "used": relations(ProvUsage), "made": relations(ProvGeneration), "ran": len(relations(ProvAssociation)),
    "sums": {str(each.label): each.get_attribute("outkeep:sha256").pop() for each in document.get_records(ProvEntity)},
    "timed": all(each.get_startTime() <= each.get_endTime() for each in document.get_records(ProvActivity))}))`,
  );
  await box.ok("echo ab > in.txt; outkeep log gzip -k in.txt; outkeep log wc in.txt > 'é \"n'");
  const [first, second] = ["gzip -k in.txt", `wc in.txt > 'é "n'`];
  expect(JSON.parse(await box.ok("outkeep why é* --format prov | /usr/bin/python3 ~/read.py"))).toMatchObject({
    used: [
      [first, "in.txt"],
      [second, "in.txt"],
      [second, "in.txt.gz", "probable input"],
    ],
    made: [
      ["in.txt.gz", first],
      ['é "n', second],
    ],
    sums: { "in.txt": sha256("ab\n") },
    ran: 2,
    timed: true,
  });
});

describe.each(AWKWARD_NAMES)("the name %j", (name) => {
  const visible = (text) => text.replaceAll("\n", "\\n").replaceAll("\t", "\\t").replaceAll("\x1b", "\\x1b");

  test("stays text in every format", async () => {
    const box = logBox();
    box.env.NAME = name;
    box.write(`${name}/${name}`, "abc\n");
    const out = `${name}.out`;
    const why = (format) => box.ok(`cd "./$NAME"; outkeep why --format ${format} -- "$NAME.out"`);
    await box.ok('cd "./$NAME"; outkeep log rev -- "$NAME" > "$NAME.out"');
    const lineage = JSON.parse(await why("json"));
    const labels = [out, name, lineage.commands[0].line].map(visible);
    expect(lineage.files[0].path).toBe(`${box.cwd}/${name}/${out}`);

    const tree = (await why("tree")).trimEnd().split("\n");
    expect([tree.length, tree[0], tree[2]]).toEqual([3, labels[0], `   └─ ${labels[1]}`]);

    const graph = JSON.parse((await box.run(["dot", "-Tjson"], { input: await why("dot") })).stdout);
    expect(graph.objects.map(({ _ldraw_ }) => _ldraw_.flatMap(({ text }) => text ?? []).join("|"))).toEqual(labels);
    expect(graph.edges.map(({ tail, head }) => [tail, head]).sort()).toEqual([
      [1, 2],
      [2, 0],
    ]);

    const [head, ...rows] = (await why("mermaid")).trimEnd().split("\n");
    const nodes = rows
      .slice(0, 3)
      .map((row) => /^ {2}\w+\(?\["((?:#\d+;|[^"#<>&%`\\[\]{}();])*)"\]\)?$/.exec(row)?.[1]);
    expect(nodes.map((label) => label?.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code)))).toEqual(labels);
    expect([head, ...rows.slice(3)]).toEqual([
      "flowchart LR",
      expect.stringMatching(/^ {2}f\d --> c0$/),
      "  c0 --> f0",
    ]);

    const titles = (await why("html")).matchAll(/<a class="node[^>]*><title>([^<>"']*)<\/title>/g);
    const decoded = ([, text]) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect(Array.from(titles, decoded)).toEqual(labels);

    await box.ok('outkeep replay --yes --in "../again/$NAME" "./$NAME/$NAME.out"');
    expect(box.read(`../again/${name}/${out}`)).toBe("cba\n");

    box.write("../home/remake.sh", await why("sh"));
    expect(await box.ok('rm "./$NAME/$NAME.out"; dash ../home/remake.sh; find .. -name pwned')).toBe("");
    expect(box.read(`${name}/${out}`)).toBe("cba\n");
  });
});
