const URL = /(?:(?<![a-z\d+])[a-z][a-z\d+]{1,15}:\/\/|\bgit@[\w.-]{1,255}:)[^\s<>"`\\‘’“”«»…。，、（）│]+/giu;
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
  const urls: string[] = [];
  URL.lastIndex = 0;
  for (let found = URL.exec(line); found; found = URL.exec(line)) {
    // A URL may hold a quote or a star, unless that is what it stands in. One may follow another after a comma.
    const before = line.charAt(found.index - 1);
    const [text = ""] = found[0].split(before === "'" || before === "*" ? before : /[,;|](?=https?:\/\/)/, 1);
    const url = withoutSurroundings(text);
    if (/:\/\/.|^git@.*:./.test(url)) urls.push(url);
    URL.lastIndex = found.index + Math.max(url.length, 1);
  }
  return urls;
}
