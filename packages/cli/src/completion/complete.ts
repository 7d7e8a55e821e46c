import { attempt } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { SUBCOMMANDS } from "../outkeep";
import { COMMON_OPTIONS, type Exit, type Option, type Options, print, type Usage } from "../program";
import { resUsage } from "../res";
import { catchUsage, grabUsage, tUsage } from "../runners";
import { type Candidate, refCandidates } from "./refs";

// The snippets run this at Tab as `complete.cjs PROGRAM WORDS… CURRENT`, so that it always follows the usage
// tables of the installed release. A number in the answer counts the words before a command of the user's.

type Answer = readonly Candidate[] | "files" | number;

const USAGES: Readonly<Record<string, Usage>> = { catch: catchUsage, grab: grabUsage, res: resUsage, t: tUsage };

const plain = (words: readonly string[]): Candidate[] => words.map((word) => [word, ""]);

function optionCandidates(options: Options): Candidate[] {
  return Object.entries(options).map(([name, { help }]) => [`--${name}`, help]);
}

function valueAnswer({ value = "", choices }: Option, current: string): Answer {
  if (choices) return plain(choices);
  if (value === "REF") return attempt(() => refCandidates(current)) ?? [];
  return /FILE|DIR|FOLDER|PATH/.test(value) ? "files" : [];
}

/** The option whose value is the next word. In "-qv" that is the last letter's. */
function awaitsValue(options: Options, word: string): Option | undefined {
  if (word.startsWith("--"))
    return Object.entries(options).find(([name, { value }]) => value && word === `--${name}`)?.[1];
  const valued = Array.from(word.slice(1), (letter) =>
    Object.values(options).find(({ short, value }) => value && short === letter),
  );
  return valued.slice(0, -1).some(Boolean) ? undefined : valued.at(-1);
}

function operandAnswer(usage: Usage, current: string): Answer {
  if (usage.operands === "ref") return attempt(() => refCandidates(current)) ?? [];
  if (usage.operands === "file") return "files";
  // A synopsis gives a closed set of operands as [one|two].
  return plain(/ \[(\w+(?:\|\w+)+)\]$/.exec(usage.synopsis[0] ?? "")?.[1]?.split("|") ?? []);
}

function answerFor(usage: Usage, words: readonly string[], current: string, start: number): Answer {
  const options: Options = { ...usage.options, ...COMMON_OPTIONS };
  const takesCommand = usage.operands === "command";
  for (let at = start; at < words.length; at++) {
    const word = words[at] ?? "";
    if (word === "--") return takesCommand ? at + 1 : operandAnswer(usage, current);
    if (!word.startsWith("-")) {
      if (takesCommand) return at;
      continue;
    }
    const option = awaitsValue(options, word);
    if (option && ++at === words.length) return valueAnswer(option, current);
  }
  const [, name = "", value = ""] = /^(--[^=]+)=(.*)$/s.exec(current) ?? [];
  const option = name ? awaitsValue(options, name) : undefined;
  if (option) {
    const answer = valueAnswer(option, value);
    return typeof answer === "object" ? answer.map(([word, about]) => [`${name}=${word}`, about]) : answer;
  }
  if (current.startsWith("-")) return optionCandidates(options);
  return takesCommand ? words.length : operandAnswer(usage, current);
}

async function answer(program: string, words: readonly string[], current: string): Promise<Answer> {
  const [first] = words;
  const usage = USAGES[program];
  if (usage) return answerFor(usage, words, current, program === "t" && /^\d+$/.test(first ?? "") ? 1 : 0);
  if (first === undefined && current.startsWith("-")) return optionCandidates(COMMON_OPTIONS);
  if (first === undefined || (first === "help" && words.length === 1)) {
    return Promise.all(
      Object.entries(SUBCOMMANDS).map(async ([name, load]): Promise<Candidate> => [name, (await load()).usage.summary]),
    );
  }
  const load = Object.hasOwn(SUBCOMMANDS, first) ? SUBCOMMANDS[first] : undefined;
  return load ? answerFor((await load()).usage, words, current, 1) : [];
}

export async function run([program = "", ...words]: string[]): Promise<Exit> {
  const current = words.pop() ?? "";
  const found = await answer(program, words, current);
  if (typeof found !== "object") print(found === "files" ? "files\n" : `command ${found}\n`);
  else {
    const matches = found.filter(([word]) => word.startsWith(current));
    print(`words\n${matches.map(([word, about]) => `${word}${about && `\t${escapeControls(about)}`}\n`).join("")}`);
  }
  return 0;
}
