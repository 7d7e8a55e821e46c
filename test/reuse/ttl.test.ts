import { expect, test } from "vitest";
import { reuseBox, STARTED } from "./support";

test("a hit gives both streams in their order, byte for byte, and starts nothing", async () => {
  const box = reuseBox();
  // Each write waits until the one before it has been shown, which fixes their order.
  box.write(
    "mixed",
    `#!/bin/sh
echo >>~/runs
shown() { until grep -aq "$1" first; do sleep 0.01; done; }
printf 'a\\0\\377'; shown a; printf b >&2; shown b; printf c; shown c; seq 50000 >&2; shown 50000; seq 50000\n`,
  );
  const script = `catch --ttl 1m ./mixed >first 2>&1; catch --ttl 1m ./mixed >second 2>&1; echo $?; cmp first second
    catch --ttl 1m --log log ./mixed >out 2>err; res | cmp - out; seq 50000 | sed '1s/^/b/' | cmp - err
    tail -n +2 log | cmp - first`;
  expect(await box.words(script)).toBe("0");
  const early = `catch --ttl 1m ./mixed 2>/dev/null | head -c 1; echo " \${PIPESTATUS[0]}"; catch --ttl 1m ./mixed 2>&1 >/dev/full`;
  expect(await box.words(`${early}; echo $?`)).toBe("a 141 catch: write error: no space left on device 1");
  expect(box.runs()).toBe(1);
});

test("each caller's own ttl decides, a hit renews nothing, and a clock that went back runs it again", async () => {
  const script = `${STARTED}
    catch --ttl 1s count; started '5 minutes ago'; catch --ttl 6m count; catch --ttl 4m count
    started '1 hour'; catch --ttl 2h count; catch --ttl 1m --refresh count; catch --ttl 1m count; catch --ttl 0s count`;
  expect(await reuseBox().words(script)).toBe("1 1 2 3 4 4 5");
});

test("a clock that went back by less than the age does not make output younger", async () => {
  const script = `catch --ttl 1m count
    sed -Ei 's/"steadyMs":[0-9]+/"steadyMs":-100000/' "$(dirname "$(res --path)")/reuse"; catch --ttl 1m count`;
  expect(await reuseBox().words(script)).toBe("1 2");
});

test("after a hit res, a name, a slot and the terminal's history give that output, and nothing is copied", async () => {
  const script = `OUTKEEP_TERMINAL=other catch --ttl 1m count; catch sh -c 'echo other; exit 3'
    t 2 -q --ttl 1m --name kept count; res; res --status; res @kept; res @2; res 1; ls ~/.local/state/outkeep/captures/*/* | grep -c '^[0-9a-z]\\{10\\}$'`;
  expect(await reuseBox().words(script)).toBe("1 other 1 0 1 1 other 2");
});

test("--brief shows a hit as it showed the run", async () => {
  const box = reuseBox();
  const call = "catch --ttl 1m --brief sh -c 'count; seq 50000'";
  expect(await box.words(`${call} >first; ${call} | cmp - first; tail -1 first; res | wc -l`)).toMatch(/res .* 50001$/);
  expect(box.runs()).toBe(1);
});

test("the key has the words, the folder, the store and --merge", async () => {
  const script = `catch --ttl 1m count 'a b'; catch --ttl 1m count a b; mkdir sub; (cd sub; catch --ttl 1m count a b)
    catch --ttl 1m --merge count a b; OUTKEEP_DIR=store catch --ttl 1m count a b; OUTKEEP_DIR=store catch --ttl 1m count a b
    OTHER=1 catch --ttl 1m count a b`;
  expect(await reuseBox().words(script)).toBe("1 2 3 4 5 5 2");
});

test("--key-env tells unset from empty, in any order, and stores no value", async () => {
  const script = `keyed() { catch --ttl 1m --key-env A --key-env B count; }
    keyed; A= keyed; A=hunter2secret keyed; B=hunter2secret keyed; A=hunter2secret catch --ttl 1m --key-env=B --key-env=A count
    grep -r hunter2secret ~/.local $TMPDIR`;
  expect(await reuseBox().words(script)).toBe("1 2 3 4 3");
});

test("--key-file goes by content, for a missing file and a folder too", async () => {
  const script = `keyed() { catch --ttl 1m --key-file key count; }
    keyed; : >key; keyed; echo a >key; keyed; cp -p key old; echo b >key; touch -r old key; keyed; echo a >key; keyed
    rm key; mkdir -p key/sub; ln -s .. key/sub/loop; echo a >key/sub/x; keyed; keyed; mv key/sub/x key/sub/y; keyed
    for n in 1 2; do echo a >old; catch --ttl 1m --key-file old sh -c 'count; echo b >old'; done`;
  expect(await reuseBox().words(script)).toBe("1 2 3 4 3 5 5 6 7 8");
});

test("a run that failed, was cut, lost its reader or was told to stop is not offered, nor one without --ttl", async () => {
  const box = reuseBox();
  const script = `catch count; touch fail; catch --ttl 1m count; echo $?; rm fail; catch --ttl 1m --max-size 1 count 2>/dev/null
    catch --ttl 1m sh -c 'trap "" PIPE; seq 500000 2>/dev/null; true' | head -1
    catch --ttl 1m sh -c 'trap "exit 0" TERM; kill $PPID; while :; do sleep 0.02; done'; echo $?
    catch --ttl 1m sh -c 'count; true' >&- 2>&-; catch --ttl 1m cat <(echo a)`;
  expect(await box.words(script)).toBe("1 2 1 3 1 0 a");
  expect(box.index()).toEqual([]);
});

test("a failed refresh leaves the earlier output, and an edited, damaged or removed one is run again", async () => {
  const box = reuseBox();
  const script = `again() { catch --ttl 1m count; }
    again; touch fail; catch --ttl 1m --refresh count; rm fail; again
    file=$(res --path); cp -p "$file" old; echo 9 >"$file"; touch -r old "$file"; again
    echo '{' >"$(dirname "$(res --path)")/record.json"; again; outkeep rm -y 0 >/dev/null 2>&1`;
  expect(await box.words(script)).toBe("1 2 1 3 4");
  expect(box.index()).toEqual([]);
});

test("pruning takes an index entry with its capture", async () => {
  const box = reuseBox();
  await box.sh("catch --ttl 1m count; catch --ttl 1m count again");
  expect(box.index()).toHaveLength(2);
  box.config({ maxCaptures: 1 });
  expect(await box.words("outkeep gc >/dev/null; catch --ttl 1m count again")).toBe("2");
  expect(box.index()).toHaveLength(1);
});

test("with record false or a store that cannot be written, the command runs", async () => {
  const box = reuseBox();
  const script = `catch --ttl 1m count; echo 'record: false' >.outkeeprc; catch --ttl 1m count; rm .outkeeprc
    echo in | OUTKEEP_DIR=/dev/null/store catch --ttl 1m --key-file - cat`;
  expect(await box.words(script)).toMatch(
    /^1 2 in catch: output not saved: .* record to false catch: output not saved: /,
  );
});

test("bad usage gets one line that names it, and nothing runs", async () => {
  const box = reuseBox();
  const lines = {
    "--ttl 10 count": '--ttl: "10" is not a duration (try 90s, 2h or 30d)',
    "--ttl 1m --stale soon count": '--stale: "soon" is not a duration (try 90s, 2h or 30d)',
    "--ttl 1m --stale 2m count": "--stale 2m must be shorter than --ttl 1m, the greatest age",
    "--key-env A count": "--key-env needs --ttl",
    "--ttl 1m --detach count": "--ttl and --detach cannot be used together",
    "--ttl 1m": "--ttl needs the command itself: in a pipe it has run already",
  };
  const script = Object.keys(lines).map((line) => `catch ${line} 2>&1; echo $?`);
  const { stdout } = await box.sh(script.join("\n"));
  expect(stdout).toBe(Object.values(lines).reduce((all, line) => `${all}catch: ${line}\n2\n`, ""));
  expect(box.runs()).toBe(0);
});
