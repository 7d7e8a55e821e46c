import type { ComponentChildren } from "preact";
import { send } from "../api/request";
import { useAction } from "../state/use-action";
import { type Query, withQuery } from "../urls";

export function save(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  // The browser reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const FORMATS = [
  { format: "sh", label: "Download as a script", name: "remake.sh" },
  { format: "prov", label: "Download as PROV", name: "lineage.prov.json" },
];

/** A lineage as a file. It is fetched and not linked to, so that a refusal can be shown. */
export function Downloads({ lineage, children }: { lineage: Query; children?: ComponentChildren }) {
  const { run, outcome } = useAction();
  async function download(format: string, name: string): Promise<null> {
    const response = await send("GET", withQuery("/lineage", { ...lineage, format }));
    save(await response.blob(), name);
    return null;
  }
  return (
    <>
      <div class="actions">
        {FORMATS.map(({ format, label, name }) => (
          <button key={format} type="button" onClick={() => run(() => download(format, name))}>
            {label}
          </button>
        ))}
        {children}
      </div>
      {outcome}
    </>
  );
}
