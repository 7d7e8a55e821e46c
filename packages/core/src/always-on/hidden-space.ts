const PASTE_BRACKETS = /\x1b\[20[01]~/g;
/** Ctrl-U, Ctrl-A or Home, which put the cursor at the start; a space; and no more editing but completion. */
const SPACE_AT_START = /(?:[\x15\x01]|\x1b[[O]H|\x1b\[[17]~) [\t -~\x80-\xff]*$/;
/** A space as the first key, or just after one that edits. */
const SPACE_AFTER_EDIT = /(?:^|[\x00-\x1f\x7f]|\x1b[[O][\d;]*[A-Z~]) /;

/**
 * Whether a line that shows no leading space may have been typed with one, behind a background job's text.
 * `hasIndentedRow` says that a later row of it begins with a space, and not with a continuation prompt.
 */
export function mayHideSpace(keys: string, hasIndentedRow: boolean): boolean {
  const [firstLine = ""] = keys.replace(PASTE_BRACKETS, "").split(/[\r\n]/);
  return SPACE_AT_START.test(firstLine) || (hasIndentedRow && SPACE_AFTER_EDIT.test(firstLine));
}
