// A lab's work: a pipeline of ten steps for each sample. Every step uses one program and one reference file, and the
// fifth writes to /tmp/out, so that some keys have as many commands as there are.
import { batch, made, program, record, sha256, used } from "../../test/server/records.mjs";

export const STEPS = 10;
export const BATCH = 1000;

const pathOf = (sample, step) => (step === 5 ? "/tmp/out" : `/data/runs/sample${sample}_step${step}.txt`);

export const resultOf = (sample) => sha256(`${sample} ${STEPS}`);

export function command(at) {
  const [sample, step] = [Math.floor(at / STEPS), (at % STEPS) + 1];
  const [input, output] = [pathOf(sample, step - 1), pathOf(sample, step)];
  const stat = (time) => ({ mode: 0o644, mtimeMs: time, ctimeMs: time });
  const files = [
    program("sort"),
    used("/data/ref", "reference"),
    used(input, `${sample} ${step - 1}`, stat(at)),
    made(output, `${sample} ${step}`, stat(at + 1)),
  ];
  const words = [output, "/data/ref", input].map((path) => path.replace("/data/runs/", ""));
  return record(at, `sort -o ${words.join(" ")}`, files, { cwd: "/data/runs" });
}

/** The bodies that push these records. */
export function bodiesOf(team, records) {
  return Array.from({ length: Math.ceil(records.length / BATCH) }, (_, at) =>
    JSON.stringify(batch(team, records.slice(at * BATCH, (at + 1) * BATCH))),
  );
}

export const commands = (count) => Array.from({ length: count }, (_, at) => command(at));
