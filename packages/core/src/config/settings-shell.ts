import { list, refuse, type Setting } from "./setting";

// These values are written into shell code, so each is held to characters that no shell gives a meaning.

const PROGRAMS = ["catch", "res", "grab", "t", "outkeep"];

/** Words of the shells' grammar, and builtins that the snippets rely on or that act on the shell itself. */
const RESERVED =
  `alias and begin break builtin case cd command continue coproc do done echo elif else end endif esac eval exec exit
  export false fi for foreach function if in local not or printf read repeat return select set shift source switch test
  then time trap true typeset unalias unset until while`.split(/\s+/);

const unreserved = (name: string): string =>
  RESERVED.includes(name) ? refuse(name, "free: the shell itself needs that word") : name;

const wrap: Setting<readonly string[]> = {
  fallback: [],
  parse: (value) =>
    list([])
      .parse(value)
      .map((name) => {
        if (PROGRAMS.includes(name)) refuse(name, "a command to wrap: it is one of outkeep's own");
        return /^\w[\w.+-]*$/.test(name)
          ? unreserved(name)
          : refuse(name, "a command's name: use letters, digits and _ . + -");
      }),
};

function renaming(pair: string): [string, string] {
  const [, program = "", name = ""] = /^(.*?)\s*=\s*(.*)$/s.exec(pair) ?? refuse(pair, "a renaming, such as t=keep");
  if (!PROGRAMS.includes(program)) refuse(program, `one of ${PROGRAMS.join(", ")}`);
  return [program, /^[A-Za-z_]\w*$/.test(name) ? unreserved(name) : refuse(name, "a name: use letters, digits and _")];
}

/** `{ "t": "keep" }`, or a list such as "t=keep,res=out". */
const rename: Setting<Readonly<Record<string, string>>> = {
  fallback: {},
  parse(value) {
    const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
    const pairs = isTable
      ? Object.entries(value).map(([from, to]) => `${from}=${typeof to === "string" ? to : refuse(to, "a name")}`)
      : list([]).parse(value);
    const table = Object.fromEntries(pairs.map(renaming));
    const names = PROGRAMS.map((program) => table[program] ?? program);
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    return twice === undefined ? table : refuse(twice, "free: two commands would have that name");
  },
};

function optionalText(pattern: RegExp, wanted: string, tidy = (text: string) => text): Setting<string | null> {
  const parse = (value: unknown): string | null => {
    if (value === null || value === false || value === "") return null;
    const text = typeof value === "string" ? tidy(value.trim()) : "";
    return pattern.test(text) ? text : refuse(value, wanted);
  };
  return { fallback: null, parse };
}

// ctrl-c, ctrl-d and ctrl-z belong to the terminal, and h, i, j and m are Backspace, Tab and Enter.
const CHORD = "(ctrl-[abefgklnopq-y]|alt-[a-z0-9])";
const key = optionalText(
  new RegExp(`^${CHORD}( (${CHORD}|[a-z0-9]))?$`),
  'a free key, such as alt-k or "ctrl-x p"',
  (text) =>
    text
      .toLowerCase()
      .replaceAll("+", "-")
      .replace(/[\s,]+/g, " "),
);

/** How the shell snippets are rendered. */
export const shellSettings = {
  wrap,
  rename,
  globalAlias: optionalText(/^[A-Za-z_@%+,:][\w@%+,:]*$/, "a name for an alias, such as C or @c"),
  catchKey: key,
  pickKey: key,
  wordsKey: key,
  pathsKey: key,
  urlsKey: key,
};
