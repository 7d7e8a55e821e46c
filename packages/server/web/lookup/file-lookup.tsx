import { formatSize } from "@outkeep/core/browser";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { Code } from "../parts/values";
import { fileUrl } from "../urls";
import type { HashReport } from "./hash.worker";
import { useDrop } from "./use-drop";

/** The names of the files that were looked up, by checksum. In a URL they would reach the server. */
export const localNames = new Map<string, string>();

const LookUp = createContext<(files: File[]) => void>(() => {});

/** Hashes a file while it is shown, and stops when it is taken away. */
function Hashing({ file, end }: { file: File; end: (problem?: string) => void }) {
  const { route } = useLocation();
  const [read, setRead] = useState(0);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    const worker = new Worker("/assets/hash.worker.js");
    worker.addEventListener("error", () => end("The page could not start its hashing. Reload it, and try again."));
    worker.addEventListener("message", ({ data }: MessageEvent<HashReport>) => {
      if ("read" in data) return setRead(data.read);
      if ("problem" in data)
        return end(`${file.name} could not be read. If it is a folder, drop one of its files. (${data.problem})`);
      localNames.set(data.sha256, file.name);
      end();
      route(fileUrl(data.sha256));
    });
    worker.postMessage(file);
    return () => worker.terminate();
  }, [file]);
  return (
    <dialog ref={dialog} class="card" aria-labelledby="hashing" onClose={() => end()}>
      <h2 id="hashing">
        Reading <Code>{file.name}</Code>
      </h2>
      <progress aria-labelledby="hashing" max={file.size || 1} value={read} />
      <p class="meta">
        {formatSize(read)} of {formatSize(file.size)}. Only its checksum leaves this machine.
      </p>
      <button type="button" onClick={() => dialog.current?.close()}>
        Cancel
      </button>
    </dialog>
  );
}

/** Looks up a file that is dropped on any view, or chosen with `ChooseFile`. */
export function FileLookup({ children }: { children: ComponentChildren }) {
  const { url } = useLocation();
  const [{ file, problem }, setState] = useState<{ file?: File; problem?: string }>({});
  const lookUp = (files: File[]): void =>
    setState(files.length > 1 ? { problem: "Drop one file at a time." } : { file: files[0] });
  const isOver = useDrop(lookUp);
  useEffect(() => setState((state) => (state.problem ? {} : state)), [url]);
  return (
    <LookUp.Provider value={lookUp}>
      {problem && (
        <p class="notice bad" role="alert">
          {problem}
        </p>
      )}
      {children}
      {isOver && <div class="drop-cover">Drop the file to look it up. It is not uploaded.</div>}
      {file && <Hashing file={file} end={(problem) => setState({ problem })} />}
    </LookUp.Provider>
  );
}

export function ChooseFile() {
  const lookUp = useContext(LookUp);
  return (
    <label class="choose">
      <input
        type="file"
        class="unseen"
        onChange={({ currentTarget }) => {
          lookUp([...(currentTarget.files ?? [])]);
          // Else choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
      <b>Choose or drop a file</b> to look it up. It is not uploaded.
    </label>
  );
}
