// A hit of --ttl beside an empty Node script. history.mjs repeats the first row on its largest store.
import { paired } from "../measure.mjs";

const HIT = ["catch", "--ttl", "1h", "uname", "-a"];
const NO_INPUT = { stdio: ["ignore", "pipe", "pipe"] };

export async function hit(space, report, label, { runs, argv = HIT, options = NO_INPUT, env, limit = 1.3 }) {
  const step = (words) => () => space.run(words, { ...options, env });
  const times = await paired({ ours: step(argv), node: step(["empty-node"]) }, { runs, warmup: 2 });
  report.ratio(label, times.ours, "an empty Node script", times.node, limit ?? undefined);
}

export default async function ({ space, report, quick }) {
  const runs = quick ? 2 : 40;
  await hit(space, report, "a `--ttl` hit", { runs });
  const keyed = HIT.toSpliced(3, 0, "--key-env", "HOME", "--key-file", "/etc/passwd");
  await hit(space, report, "  with `--key-env` and `--key-file`", { runs, argv: keyed, limit: null });
  await hit(space, report, "  with an empty pipe on stdin", { runs, options: {}, limit: null });
}
