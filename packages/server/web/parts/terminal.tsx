import { BACKGROUND, FOREGROUND } from "@outkeep/core/browser";
import { useMemo, useState } from "preact/hooks";
import { styledRuns } from "./styled-runs";
import { countOf, escapeInLines } from "./values";

/** A browser takes seconds over megabytes of coloured text, so the rest waits to be asked for. */
const FIRST_LINES = 5000;

/** Output in its colours. Preact sets a style through the CSSOM, which the content security policy allows. */
export function Terminal({ text }: { text: string }) {
  const [isWhole, setWhole] = useState(false);
  const lines = useMemo(() => text.replace(/\r?\n$/, "").split(/\r?\n/), [text]);
  const hidden = isWhole ? 0 : Math.max(lines.length - FIRST_LINES, 0);
  const runs = useMemo(() => styledRuns(lines.slice(0, lines.length - hidden).join("\n")), [lines, hidden]);
  return (
    <>
      <pre class="terminal" style={{ background: BACKGROUND, color: FOREGROUND }}>
        {runs.map(({ text, css }) => (css ? <span style={css}>{escapeInLines(text)}</span> : escapeInLines(text)))}
      </pre>
      {hidden > 0 && (
        <button type="button" onClick={() => setWhole(true)}>
          Show {countOf(hidden, "more line")}
        </button>
      )}
    </>
  );
}
