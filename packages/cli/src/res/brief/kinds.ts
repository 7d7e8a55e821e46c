// Which lines look like errors. Few patterns are tied to the start of a line, since CI, Docker and task runners put
// their own text there. Every word that a pattern relies on needs its clue in clues.ts.

/** The most telling first. The brief shows the first line of each kind, so that noise of one kind cannot hide another. */
const KINDS = {
  compiler:
    /\S(?::\d+:|\(\d+(?:,\d+)?\) ?:) (?:fatal |internal compiler )?error:|\berror(?:\[\w+]| [A-Z]+\d+):|^\s+\d+:\d+\s+error\s|\[ERROR] \S+:\[\d|undefined (?:reference|symbol)|:\d+: undefined: /,
  failure: /\bFAIL(?:ED|URE)?\b(?![_=])|(?:^|\s)not ok\b|\(fail\)|^\s*● .* › /,
  assertion: /^E {3}/,
  crossed: /(?:^|\s)[×✗✘✕✖] (?!\d+ problems?\b)\D/,
  crash:
    /Traceback \(most recent|Exception in thread|\bpanicked at\b|(?:^|\s)(?:panic|fatal|Fatal):|\b(?:FATAL|PANIC)\b|Segmentation fault|\bAborted\b|\bKilled\b|Assertion .* failed/,
  program: /^(?:\S+ )?(?:\S+: )?(?:fatal )?error: |^(?:Error|error) /,
  exception: /(?:^|[\s:])(?:[\w$]+\.)*(?:[A-Z]\w*)?(?:Error|Exception)(?: \[\w+])?:(?!:)/,
  logged: /(?<![\w/.$-])ERROR(?![\w/=-]|\.\w)|\[error]|\b(?:level|severity)"?[=:] ?"?(?:error|fatal)\b/,
  system: /: (?:command )?not found$|: No such file or directory|: Permission denied/,
  verdict: /\bg?make(?:\[\d+])?: \*\*\* |^npm (?:error|ERR!) /,
  mention:
    /(?<![\w/.=-])(?:errors?|fail(?:s|ed|ure|ures)?|fatal|exception|cannot|denied|refused|timed out|not found)(?![\w/-]|\.\w)|error: /i,
} as const;

export type Kind = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** A test that passed or was skipped, whatever its name says, and vitest's heading over what a test printed. */
const PASSED =
  /(?:^|\s)[✓✔√↓○] |^\W*(?:ok|OK|PASS|pass|SKIP)[\]):\s]|^\s*(?:=== RUN|# Subtest:|std(?:out|err) \|)\s|\.\.\. ?(?:ok|OK|passed|ignored|skipped)\b|\b(?:PASSED|SKIPPED|XFAIL)\b|\[ +RUN +]/;
/** A compiler's or a test runner's quotation of the source. */
const QUOTED_SOURCE = /^\s*>?\s*\d*\s*[|│]/;
const WARNING =
  /(?:^|[\s[:])(?:warn(?:ing)?|note|help|hint)(?:\[\w+]| [A-Z]+\d+)?[:\]]|\bWARN(?:ING)?\b|^npm warn |^\s+\d+:\d+\s+warning\s/i;
const NONE_AT_ALL =
  /\b(?:0|no|zero|without) (?:\w+ )?(?:errors?|fail\w*)|\b(?:errors?|fail\w*)"?(?: ?[=:] ?| )(?:0|null|nil|none|false|\[])(?![\w.])/gi;
/** npm puts this before each line that a failed script printed. */
const NPM_PREFIX = /^npm (?:error|ERR!) /;
const ANY_KIND = new RegExp(KIND_NAMES.map((kind) => KINDS[kind].source).join("|"), "i");

export function kindOf(line: string): Kind | undefined {
  if (!ANY_KIND.test(line)) return undefined;
  const text = line.replace(NPM_PREFIX, "").replace(NONE_AT_ALL, "");
  if (PASSED.test(text) || QUOTED_SOURCE.test(text) || text.endsWith("(ignored)")) return undefined;
  // Only what comes before a word such as "warning:" says what the line is.
  const warning = text.search(WARNING);
  const judged = warning === -1 ? text : text.slice(0, warning);
  return KIND_NAMES.find((kind) => KINDS[kind].test(judged) || (kind === "verdict" && NPM_PREFIX.test(line)));
}

/**
 * Whether a line may belong to the error above it, as a stack frame, quoted source, a diff or a note does. One that
 * `isNear` needs no such look: javac quotes the source with no indent, and Rust gives a panic's message so.
 */
export function continuesError(line: string, isNear: boolean): boolean {
  const text = line.replace(/^npm (?:error|ERR!) ?/, "");
  if (PASSED.test(text)) return false;
  return (
    isNear ||
    /^(?:$|[\s+|}>-]|\d+ |E\s|Caused by|Expected|Received)|\b(?:note|help):/.test(text) ||
    KINDS.exception.test(text)
  );
}
