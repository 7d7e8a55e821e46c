import type { CallToolResult } from "@modelcontextprotocol/server";
import { usersPatterns } from "@outkeep/core/history";
import { attempt, reasonOf } from "@outkeep/core/system";
import { maskText } from "@outkeep/core/text";
import { Call, OutOfTime } from "./call";
import { TextCache } from "./masked-text";
import { clip } from "./page";
import type { Scope } from "./scope";
import type { Tool } from "./tool";

// The config's own complaint is not passed on, since it quotes the pattern, which may be a secret itself.
const BAD_CONFIG =
  "nothing is shown while a fault in the user's config may hide their maskPatterns (outkeep config names it)";

const failure = (text: string): CallToolResult => ({ content: [{ type: "text", text }], isError: true });

/** Answers calls one at a time, so that many at once take no more memory than one. */
export class Calls {
  readonly #scope: Scope;
  readonly #texts = new TextCache();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  async #run(tool: Tool, args: unknown, signal: AbortSignal): Promise<CallToolResult> {
    const patterns = attempt(usersPatterns);
    if (patterns === undefined) return failure(BAD_CONFIG);
    try {
      const text = await tool.run(args, new Call(this.#scope, this.#texts, patterns, signal));
      return { content: [{ type: "text", text }] };
    } catch (error) {
      const why = error instanceof OutOfTime ? "it took too long: ask for less" : reasonOf(error);
      return failure(clip(maskText(why, patterns).text, 2000));
    }
  }

  answer(tool: Tool, args: unknown, signal: AbortSignal): Promise<CallToolResult> {
    const result = this.#queue.then(() => this.#run(tool, args, signal));
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Resolves once the calls that have come so far are answered. */
  settled(): Promise<unknown> {
    return this.#queue;
  }
}
