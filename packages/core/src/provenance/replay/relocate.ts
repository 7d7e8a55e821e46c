// Rewrites a command for the new folder, and finds what in it would still reach outside.
import { basename, dirname, join, resolve } from "node:path";
import { quoteWord } from "../../shell-syntax";
import { findProgram } from "../../system";
import { isInside, isVirtual, realPath, statOf } from "../files";
import { isSystemFile } from "../lineage/graph";
import { leadsElsewhere, learnsPaths } from "./computed";
import type { Move } from "./move";
import { readLine, type Variables, type Word } from "./words";

export interface Surroundings {
  move: Move;
  variables: Variables;
  /** The step's inputs from outside the old folder, each with the place that it is read from now. */
  outside: ReadonlyMap<string, string>;
  /** When the step was logged, in milliseconds. */
  start: number;
}

/** What a command does with a word. `isStart` is for a word of which only the start is known. */
type Role = Partial<Record<"isWritten" | "isStart" | "isLinkItself", boolean>>;

const SHELL = /(^|\/)(ba|z|k|da|a)?sh$/;
const BEFORE_PROGRAM = /^(\w+=.*|[!{]|if|then|elif|else|while|until|do|time|command|builtin|exec|env|nohup|nice)$/s;
const OPTION_PREFIX = /^(?:[\w.-]+=|-[A-Za-z](?=\/|\.\.\/)|@)/;
const OUTPUT_OPTION = /^(-o|of|--?out(put)?(-?(file|dir|path))?)=?$/;
const CHANGES_ALL = /^(tee|rm|rmdir|mkdir|touch|mv|truncate|unlink)$/;
const CHANGES_LAST = /^(cp|ln|install|rsync|chmod)$/;
/** These act on a link itself, and not on what it leads to. */
const SPARES_TARGET = /^(ln|rm|unlink)$/;
/** A folder's name made of these means the same in any language, inside quotes or not. */
export const PLAIN = /^[\w@+,./-]+$/;

export const isShell = (program: string): boolean => SHELL.test(program);

/** The work on one step. */
export class Relocation {
  /** Why the step would write outside the new folder. */
  readonly faults = new Set<string>();
  /** Why it might. */
  readonly doubts = new Set<string>();
  /** The programs that it names, as they are found now. */
  readonly programs = new Set<string>();
  /** Links in the old folder that its words pass through, each with its real target. */
  readonly links = new Map<string, string>();
  /** The outside inputs that one of its words names. */
  readonly named = new Set<string>();
  /** The folders that it changes to. */
  readonly entered = new Set<string>();
  /** The real paths that its words may stand for. */
  readonly mentioned = new Set<string>();
  readonly #around: Surroundings;
  #learnsPaths = false;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  argv(argv: readonly string[], cwd: string): string[] {
    const words = argv.map((known) => ({ start: 0, end: 0, known, rest: "" }));
    return this.#command(words, cwd);
  }

  line(line: string, start: string): string {
    const edits: { word: Word; text: string }[] = [];
    const outer: string[] = [];
    let cwd = start;
    const { variables } = this.#around;
    const commands = readLine(line, { ...variables, PWD: start });
    this.#learnsPaths ||= learnsPaths(line, commands);
    for (const words of commands) {
      if (words === "(") outer.push(cwd);
      else if (words === ")") cwd = outer.pop() ?? cwd;
      else {
        const texts = this.#command(words, cwd);
        words.forEach((word, at) => {
          const text = texts[at] ?? word.known;
          // A step may run with another home folder, so `~` is spelled out.
          const isFromHome =
            !word.isBody &&
            /~|\$\{?HOME\b/.test(line.slice(word.start, word.end)) &&
            text.includes(variables.HOME ?? "\0");
          if (text === word.known && !isFromHome) return;
          // The name of an assignment must stay outside the quotes.
          const [, name = "", value = ""] = /^(\w+=)?(.*)$/s.exec(text) ?? [];
          // A substitution in the rest has edits of its own, so only the known start is replaced.
          const reopened = word.rest.startsWith('"') ? '"' : "";
          const end = word.end - word.rest.length + reopened.length;
          edits.push({ word: { ...word, end }, text: word.isBody ? text : name + quoteWord(value) + reopened });
        });
        cwd = this.#folderAfter(words, cwd);
      }
    }
    edits.sort((a, b) => b.word.start - a.word.start);
    return edits.reduce((text, edit) => text.slice(0, edit.word.start) + edit.text + text.slice(edit.word.end), line);
  }

  #isFromOwnWords(word: Word): boolean {
    const { variables, outside } = this.#around;
    return !this.#learnsPaths && outside.size === 0 && !leadsElsewhere(word, variables);
  }

  #folderAfter(words: readonly Word[], cwd: string): string {
    const [program, ...args] = words.filter(({ known, operator }) => !operator && !BEFORE_PROGRAM.test(known));
    if (program?.known !== "cd" && program?.known !== "pushd") return cwd;
    const target = args.find(({ known }) => !/^-./.test(known));
    if (target?.rest || target?.known === "-") {
      if (!target.rest || !this.#isFromOwnWords(target))
        this.doubts.add("it changes to a folder that is not known before it runs");
      return cwd;
    }
    const { move, variables } = this.#around;
    const folder = realPath(move.renamed(target?.known ?? variables.HOME ?? "/"), cwd);
    if (!target || !move.holds(folder)) this.faults.add(`it changes to the folder ${folder}`);
    else this.entered.add(folder);
    return folder;
  }

  /** The new text for the known part of each word. */
  #command(words: readonly Word[], cwd: string): string[] {
    const plain = words.filter(({ operator, isBody }) => !operator && !isBody);
    const first = plain.findIndex(({ known }) => !BEFORE_PROGRAM.test(known));
    const [program, ...args] = first === -1 ? [] : plain.slice(first);
    const name = basename(program?.known ?? "");
    const option = isShell(name) ? args.findIndex(({ known }) => /^-[a-z]*c$/.test(known)) : -1;
    const line = option === -1 ? undefined : args[option + 1];
    const isSymbolic = name === "ln" && args.some(({ known }) => /^(-[a-zA-Z]*s|--symbolic)/.test(known));
    const isLinkText = isSymbolic && !args.some(({ known }) => /^(-[a-zA-Z]*[rt]|--rel|--target)/.test(known));
    return words.map((word, at) => {
      const { known, operator } = word;
      if (word === program) return this.#program(word, cwd);
      if (word === line && word.rest === "") return this.line(known, cwd);
      if (word.isBody || operator === "<<<") return this.#text(known);
      const prefix = operator ? "" : (OPTION_PREFIX.exec(known)?.[0] ?? "");
      const isOperand = args.includes(word) && !known.startsWith("-");
      const operands = isLinkText && isOperand ? args.filter((each) => !each.known.startsWith("-")) : [];
      if (operands.length === 1) return this.#linkText(word, cwd);
      if (operands.length > 1 && word !== operands.at(-1)) {
        const link = resolve(cwd, operands.at(-1)?.known ?? "");
        return this.#linkText(word, statOf(link)?.isDirectory() ? link : dirname(link));
      }
      const isLinkItself = isOperand && SPARES_TARGET.test(name) && !known.endsWith("/");
      const isWritten = operator
        ? operator.includes(">")
        : OUTPUT_OPTION.test(prefix || (words[at - 1]?.known ?? "")) ||
          (isOperand && (CHANGES_ALL.test(name) || (CHANGES_LAST.test(name) && word === args.at(-1))));
      if (word.rest !== "" && known === "" && /^"?[$`~]/.test(word.rest) && isWritten && !this.#isFromOwnWords(word))
        this.doubts.add(`it writes to ${word.rest}, which is not known before it runs`);
      if (this.#around.move.isNamedIn(word.rest) && !/\$\(|`/.test(word.rest))
        this.faults.add(`its word ${known}${word.rest} names the old folder in a way that cannot be rewritten`);
      return (
        prefix + this.#path(known.slice(prefix.length), cwd, { isWritten, isLinkItself, isStart: word.rest !== "" })
      );
    });
  }

  /** A link's target is read from the link's folder. To point outside writes nothing there. */
  #linkText({ known }: Word, folder: string): string {
    const { move } = this.#around;
    if (known === "") return known;
    const target = resolve(folder, move.renamed(known));
    const staysInside = !known.startsWith("/") && isInside(resolve(move.path(folder), known), move.to);
    return staysInside ? known : move.path(target) + (known.endsWith("/") ? "/" : "");
  }

  /** An installed program, such as one in the project's `.venv`, runs from where it is. */
  #program({ known, rest }: Word, cwd: string): string {
    const { move, variables, outside } = this.#around;
    const found = known.includes("/") ? resolve(cwd, move.renamed(known)) : findProgram(known, variables.PATH);
    if (found === undefined || rest !== "") return this.#path(known, cwd, { isStart: rest !== "" });
    const real = realPath(found, cwd);
    this.programs.add(real);
    if (isSystemFile({ path: real, via: "program" }, { cwd: move.from })) return known.includes("/") ? found : known;
    const isMoved = move.holds(real) || (outside.get(real) ?? real) !== real;
    return known.includes("/") || isMoved ? this.#path(known.includes("/") ? known : found, cwd) : known;
  }

  /** Text in some other language, where the quoting that a name needs is not known. */
  #text(text: string): string {
    const { move } = this.#around;
    const moved = move.text(text);
    if (moved !== text && !PLAIN.test(move.to))
      this.faults.add("it names the old folder inside other text, where the new one's name would need quoting");
    if (moved === text && move.isNamedIn(text)) this.doubts.add("it names the old folder from the home folder");
    return moved;
  }

  /** Notes the first link on a path's way through the old folder. */
  #noteLink(path: string): void {
    const { move } = this.#around;
    let link: string | undefined;
    for (let each = path; move.holds(each) && each !== move.from; each = dirname(each)) {
      if (statOf(each)?.isSymbolicLink()) link = each;
    }
    if (link !== undefined) this.links.set(link, realPath(link));
  }

  #path(word: string, cwd: string, { isWritten, isStart, isLinkItself }: Role = {}): string {
    const { move, outside, start } = this.#around;
    const text = move.renamed(word);
    if (text === "" || text.includes("\0") || text.length > 4096) return this.#text(text);
    // Before a glob, only the folders are certain.
    const cut = isStart ? text.lastIndexOf("/") + 1 : text.length;
    if (isStart && move.text(text) !== text && !move.holds(resolve(cwd, text.slice(0, cut)))) return this.#text(text);
    const [head, tail] = [text.slice(0, cut), text.slice(cut)];
    const written = resolve(cwd, head);
    const real =
      isLinkItself && !isStart ? join(realPath(dirname(head), cwd), basename(head)) : realPath(head || ".", cwd);
    if (head !== "") this.mentioned.add(real);
    const slash = head.endsWith("/") ? "/" : "";
    this.#noteLink(written);
    if (move.holds(written) && isWritten && !move.holds(real)) this.faults.add(`it writes ${real}`);
    const staysInside = !text.startsWith("/") && isInside(resolve(move.path(cwd), head), move.to);
    if (staysInside && move.holds(written)) return this.#text(text);
    const inside = [written, real].find((path) => move.holds(path));
    if (inside !== undefined) return move.path(inside) + slash + tail;
    if (isVirtual(written)) return text;
    if (isWritten) this.faults.add(`it writes ${written}`);
    const place = outside.get(real);
    if (place !== undefined && !isStart) {
      this.named.add(real);
      return place === real && text.startsWith("/") ? text : place;
    }
    // A pattern such as sed's /a/d looks like a path, but its folder does not exist.
    if (dirname(real) === "/" ? real === "/" || !statOf(real) : !statOf(dirname(real))) return this.#text(text);
    const isRead = isStart && [...outside.keys()].some((path) => isInside(path, real));
    if (!isWritten && !isRead && !isSystemFile({ path: `${real}/`, via: "trace" }, { cwd: move.from })) {
      // What has not changed since before the step was only read, as is a shared index that is named by its prefix.
      const { ctimeMs = start } = statOf(real) ?? statOf(dirname(real)) ?? {};
      if (ctimeMs >= start) this.doubts.add(`it names ${written}, and no record shows that it only reads there`);
      this.#learnsPaths = true;
    }
    return text.startsWith("/") ? this.#text(text) : written + slash + tail;
  }
}
