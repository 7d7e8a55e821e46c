import { expect, test } from "vitest";
import { reuseBox } from "./support";

test("no input in any form is reused: closed, an empty file, an ended pipe or socket", async () => {
  const box = reuseBox();
  const script = `catch --ttl 1m count; catch --ttl 1m count <&-; : >empty; catch --ttl 1m count <empty
    exec 3< <(:); wait $!; catch --ttl 1m count <&3`;
  expect(await box.words(script)).toBe("1 1 1 1");
  expect((await box.run(["sh", "-c", "read -r _; exec catch --ttl 1m count"])).stdout).toBe("1\n");
});

test("a run with input is neither answered nor offered, and loses none of it", async () => {
  const box = reuseBox();
  const script = `reads() { catch --ttl 1m sh -c 'count; read -r line; echo "[$line]"'; }
    printf 'a\\nb\\n' | { reads; cat; }; reads; echo c >file; reads <file; reads </proc/sys/kernel/ostype; reads
    catch --ttl 1m count; catch --ttl 1m count </dev/zero
    : >grows; catch --ttl 1m sh -c 'echo d >>grows; cat' <grows`;
  expect(await box.words(script)).toBe("1 [a] b 2 [] 3 [c] 4 [Linux] 2 [] 5 6 d");
  expect(box.index()).toHaveLength(2);
  const silent = await box.start(["catch", "--ttl", "1m", "count"], { keepStdin: true }).done;
  expect(silent).toMatchObject({ stdout: "7\n", stderr: "" });
});

test("--key-file - makes the input part of the key, and the command gets all of it", async () => {
  const box = reuseBox();
  const script = `sums() { catch --ttl 1m --key-file "$1" sh -c 'count; wc -l'; }
    seq 50000 | sums -; seq 50000 >file; sums /dev/stdin <file; seq 3 | sums -; find $TMPDIR -type f`;
  expect(await box.words(script)).toBe("1 50000 1 50000 2 3");
});

test("input that cannot be kept for the key still reaches the command whole", async () => {
  const box = reuseBox();
  const script = `seq 100000 | (ulimit -f 100; catch --ttl 1m --key-file - cksum); seq 100000 | cksum`;
  expect(await box.words(script)).toMatch(/^(\d+ \d+) \1$/);
  expect(box.index()).toEqual([]);
});
