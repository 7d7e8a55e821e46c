const START = /(?<![a-z\d+])[a-z][a-z\d+]{1,15}:\/\/|\bgit@[\w.-]{1,255}:/u;
/** Any character of a URL, up to a mark that has the next URL after it. */
const CHARACTER = /(?![,;|'*()[\]][a-z]{2,16}:\/\/)[^\s<>"`\\‘’“”«»…。，、（）│]/u;
/** One that the bound on its length cuts is too long for the menu as well. */
const URL = new RegExp(`(?:${START.source})(?:${CHARACTER.source}){1,9000}`, "giu");
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Up to the first bracket that it did not open itself, and without the punctuation of the sentence around it. */
export function withoutSurroundings(text: string): string {
  const open: number[] = [];
  let end = text.length;
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if (!(bracket in OPENERS)) open.push(index);
    else if (text[open.pop() ?? -1] !== OPENERS[bracket]) {
      end = index;
      break;
    }
  }
  while (end > 0 && ".,;:!?'\"`’”([{".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The URLs in a line, with git's `git@host:path`. */
export function urlsIn(line: string): string[] {
  return Array.from(line.matchAll(URL), ({ 0: text, index }) => {
    // A URL may hold a quote or a star, unless that is what it stands in.
    const before = line.charAt(index - 1);
    return withoutSurroundings(before === "'" || before === "*" ? (text.split(before, 1)[0] ?? "") : text);
  }).filter((url) => /:\/\/.|^git@.*:./.test(url));
}
