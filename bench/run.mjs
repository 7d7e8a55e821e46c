// Runs the suites in bench/suites and prints their rows as Markdown. Usage: run.mjs [--quick] [--large] [SUITE…]
// --large adds rows at ten times the usual size, which take long and need 21 GiB in TMPDIR.
import { readdirSync } from "node:fs";
import { cpus, release, totalmem, type } from "node:os";
import { basename } from "node:path";
import { Report } from "./report.mjs";
import { workspace } from "./workspace.mjs";

const args = process.argv.slice(2);
const quick = args.includes("--quick");
const large = args.includes("--large");
const all = readdirSync(new URL("suites", import.meta.url)).map((file) => basename(file, ".mjs"));
const asked = args.filter((arg) => !["--quick", "--large", "--"].includes(arg));
const unknown = asked.find((name) => !all.includes(name));
if (unknown) {
  console.error(`bench: no suite named ${unknown}; there are: ${all.join(", ")}`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, ${type()} ${release()}, Node ${process.version}`);
if (quick) console.log("Quick run: small sizes and few repeats. It shows that the suites work, and nothing more.");

let missed = 0;
for (const name of asked.length > 0 ? asked : all) {
  const { default: suite } = await import(`./suites/${name}.mjs`);
  const report = new Report(name);
  const space = workspace();
  try {
    await suite({ space, report, quick, large });
  } finally {
    space.remove();
  }
  missed += report.missed;
}
console.log(`\n${missed === 0 ? "Every target is met." : `Targets missed: ${missed}.`}`);
