/** One simple command of a line, with quotes removed. */
export type Stage = string[];
export type Pipeline = Stage[];

const TOKEN =
  /(?<blank>[ \t]+|\\\n)|(?<comment>#[^\n]*)|(?<redirect>\d*(?:[<>]&|&>>?|>\||[<>]+))|(?<end>&&|\|\||[;\n])|(?<pipe>\|&?|&\|)|(?<other>[&()`]|\$\()/y;
const PART =
  /'(?<single>[^']*)'?|"(?<double>[^"\\]*(?:\\.[^"\\]*)*)"?|\\(?<escaped>.?)|(?<bare>[^\s'"\\;&|<>()`$]+|\$(?!\()|[^\S \t\n])/sy;
const KEYWORDS = new Set(
  "! { } if then elif else fi while until do done esac time begin end and or not noglob nocorrect".split(" "),
);
// Longer lines are pasted data, and their start decides everything that is asked here.
const LONGEST_LINE = 64 * 1024;

function readWord(line: string, from: number): { word: string; next: number } {
  let word = "";
  let next = from;
  for (PART.lastIndex = from; ; next = PART.lastIndex) {
    const part = PART.exec(line)?.groups;
    if (part === undefined) return { word, next: Math.max(next, from + 1) };
    word += part.single ?? part.double ?? part.escaped ?? part.bare;
  }
}

/**
 * Splits a typed line into pipelines, well enough to tell which programs it names. Nothing is expanded.
 * Subshells and substitutions come out as pipelines of their own.
 */
export function parseLine(text: string): Pipeline[] {
  const line = text.slice(0, LONGEST_LINE);
  const pipelines: Pipeline[] = [];
  let stage: Stage = [];
  let pipeline: Pipeline = [stage];
  let isTarget = false;
  const endPipeline = (): void => {
    if (pipeline.length > 1 || stage.length > 0) pipelines.push(pipeline);
    stage = [];
    pipeline = [stage];
  };
  for (let at = 0; at < line.length; ) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(line)?.groups;
    if (token === undefined) {
      const { word, next } = readWord(line, at);
      const isPrefix = stage.length === 0 && (KEYWORDS.has(word) || /^\w+=/.test(word));
      if (!isTarget && !isPrefix) stage.push(word);
      isTarget = false;
      at = next;
      continue;
    }
    at = TOKEN.lastIndex;
    if (token.redirect) isTarget = true;
    else if (token.pipe) {
      stage = [];
      pipeline.push(stage);
    } else if (token.other || (token.end && (stage.length > 0 || token.end !== "\n"))) endPipeline();
  }
  endPipeline();
  return pipelines;
}

/** The name of the program that a stage runs, without its folder. */
export function programOf(stage: Stage): string {
  const word = stage.find((candidate) => candidate !== "command" && candidate !== "builtin") ?? "";
  return word.slice(word.lastIndexOf("/") + 1);
}
