import { useRef, useState } from "preact/hooks";

/** A token or a link, with a button that copies it. */
export function Copyable({ text, name }: { text: string; name: string }) {
  const shown = useRef<HTMLElement>(null);
  const [said, setSaid] = useState("");
  async function copy(): Promise<void> {
    if (shown.current) getSelection()?.selectAllChildren(shown.current);
    try {
      await navigator.clipboard.writeText(text);
      setSaid("Copied");
    } catch {
      // Over plain HTTP there is no navigator.clipboard.
      setSaid(document.execCommand("copy") ? "Copied" : "Selected: copy it with your keyboard");
    }
  }
  return (
    <p class="copyable">
      <code ref={shown}>{text}</code>
      <button type="button" onClick={copy}>
        Copy {name}
      </button>
      <span role="status">{said}</span>
    </p>
  );
}
