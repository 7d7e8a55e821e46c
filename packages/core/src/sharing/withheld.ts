// The contents of files never leave the machine, and a command's output may be just that.

import { basename } from "node:path";
import { commandsIn, matchesCommand } from "../always-on";
import { isSystemFile, type ProvenanceRecord, shellLineOf } from "../provenance";
import { parseLine, programOf, quoteCommand } from "../shell-syntax";
import type { Capture, StreamName } from "../store";
import { builtin } from "../system";

/** Programs whose stdout is their files' content, or a part or another form of it. */
const PRINTS_FILES =
  /^((z|bz|xz|zstd|lz4)?(cat|less|more)|bat|tac|nl|head|tail|sort|uniq|shuf|cut|paste|join|comm|column|fold|fmt|rev|tr|iconv|dd|pv|(e|f|z|bz|xz|zstd)?grep|rg|g?sed|[gmn]?awk|jq|yq|diff|base(32|64)|xxd|od|hexdump|strings|g(un)?zip|pigz|bgzip|tabix|b(un)?zip2|(un)?(xz|zstd|lz4))$/;

/** The same for a program that does so on request, as with `git show`, `samtools view`, `tar xO` and `unzip -p`. */
function isAskedToPrint([program, ...args]: readonly string[]): boolean {
  if (program === "tar") return args.some((arg) => /^(-?[a-zA-Z]*O[a-zA-Z]*|--to-stdout)$/.test(arg));
  if (program === "unzip") return args.some((arg) => /^-[a-z]*[pc]/.test(arg));
  return args.slice(0, 3).some((arg) => /^(show|view|cat|cat-file|head|diff|grep|blame)$/.test(arg));
}

/** An argument that shows such a program to read no file. */
const MAKES_ITS_INPUT = /^(if=)?\/dev\/(zero|u?random)$|^BEGIN\s*\{[^}]*\}$/;

/**
 * `make | tail` prints no file, but `cat *.txt | tail`, `make | tee log` and `echo | cat - notes` do. The record need
 * not list the file: `grep -r` names a folder, and `sort` may be fed by a pipe.
 */
function printsFiles(record: ProvenanceRecord): boolean {
  const data = record.files.filter((file) => file.via !== "program" && !isSystemFile(file, record));
  const names = new Set(data.map(({ path }) => basename(path)));
  const line = shellLineOf(record.argv);
  return (line === undefined ? [[record.argv]] : parseLine(line)).some((pipeline) =>
    pipeline.some((stage, place) =>
      commandsIn(quoteCommand(stage)).some(([program = "", ...args]) => {
        const isFed = place > 0 && programOf(stage) !== "xargs" && !args.some((arg) => names.has(basename(arg)));
        const isSelfMade = data.length === 0 && args.some((arg) => MAKES_ITS_INPUT.test(arg));
        const prints = PRINTS_FILES.test(program) || isAskedToPrint([program, ...args]);
        return program === "tee" || (prints && !isFed && !isSelfMade);
      }),
    ),
  );
}

function equalsFile({ files }: ProvenanceRecord, capture: Capture, output: StreamName): boolean {
  const size = capture.record.sizes[output];
  const alike = files.flatMap((file) => [file, file.before]).filter((content) => content?.size === size);
  if (alike.length === 0) return false;
  const hash = builtin("node:crypto").createHash("sha256");
  for (const chunk of capture.chunks({ output, form: "raw" })) hash.update(chunk);
  const sha256 = hash.digest("hex");
  return alike.some((content) => content?.sha256 === sha256);
}

/** Why a stream of a logged command is not sent, if it is not. `ignored` is the setting `ignoreCommands`. */
export function whyWithheld(
  record: ProvenanceRecord,
  capture: Capture,
  stream: StreamName,
  ignored: readonly string[],
): string | undefined {
  if (record.redirects.some((redirect) => redirect.stream === stream)) return "it went to a file";
  if (capture.record.sizes[stream] === 0) return undefined;
  // The store has a copy of what went to the log of a whole job, or to a file whose name was not found.
  if (record.jobLogs?.length || record.notes.some((note) => note.startsWith(`${stream} was a file`)))
    return "the output went to a file";
  if (commandsIn(record.command).some((stage) => ignored.some((pattern) => matchesCommand(pattern, stage))))
    return "its command is on the ignoreCommands list";
  const takesStdout = stream === "stdout" || />&\s*2|\/dev\/stderr/.test(record.command);
  const isContent = (takesStdout && printsFiles(record)) || equalsFile(record, capture, stream);
  return isContent ? "it holds a file's content" : undefined;
}
