const WORDS = "compiling linking src test lib cache resolved request took of in for done warning connected refs".split(
  " ",
);

/** A number below `limit` at each call, the same in every run. */
export function seeded() {
  let state = 1;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

/** About 4 MB of log lines, each passed through `dress`. */
export function logText(dress = (line) => `${line}\n`) {
  const below = seeded();
  const word = () => (below(5) === 0 ? below(100_000) : WORDS[below(WORDS.length)]);
  const line = (_, at) => dress(Array.from({ length: 4 + below(14) }, word).join(" "), at);
  return Buffer.from(Array.from({ length: 65_000 }, line).join(""));
}
