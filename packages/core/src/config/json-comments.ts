// The package's main file loads its parts in a way that a bundler cannot follow.
import { createScanner } from "jsonc-parser/lib/esm/main.js";

/** JSON with its comments and trailing commas turned into spaces, so that a fault keeps its line and column. */
export function blankComments(text: string): string {
  const scanner = createScanner(text);
  const tokens: string[] = [];
  /** The last two tokens that are not blank, as indexes. */
  let [beforeLast, last] = [-1, -1];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    const isComment = /^\/[/*]/.test(token) && !scanner.getTokenError();
    tokens.push(isComment ? token.replace(/[^\r\n]/g, " ") : token);
    if (isComment || token.trim() === "") continue;
    const followsValue = !["[", "{"].includes(tokens[beforeLast] ?? "");
    if ((token === "}" || token === "]") && tokens[last] === "," && followsValue) tokens[last] = " ";
    [beforeLast, last] = [last, tokens.length - 1];
  }
  return tokens.join("");
}
