import { escapeControls } from "../../text";

/** Users' text, fit for an element or a quoted attribute. Controls are shown as escapes. */
export function asText(text: string): string {
  return escapeControls(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The same, for text whose line breaks and tabs are kept. */
export function asLines(text: string): string {
  return text.replace(/[^\n\t]+/g, asText);
}
