import { type FileEntry, formatSize, pathFrom } from "@outkeep/core/browser";
import type { ComponentChildren } from "preact";
import { fileUrl } from "../urls";
import { Code } from "./values";

interface Props {
  file: Pick<FileEntry, "path" | "sha256" | "size" | "change">;
  /** A path inside this folder is shown without it. */
  folder?: string;
  children?: ComponentChildren;
}

/** What a command did to a file, with a link to its graph. An empty file's checksum leads to none. */
export function FileRow({ file: { path, sha256, size, change }, folder, children }: Props) {
  const name = <Code>{folder === undefined ? path : pathFrom(folder, path)}</Code>;
  return (
    <li class="row">
      <div>
        {sha256 === null || size === 0 ? (
          name
        ) : (
          <a class="line" href={fileUrl(sha256, { path })}>
            {name}
          </a>
        )}
        <p class="meta">
          {size !== null && <span>{formatSize(size)}</span>}
          {sha256 === null ? <span>no checksum</span> : <code title={sha256}>{sha256.slice(0, 12)}</code>}
          {children}
        </p>
      </div>
      <span class="badge">{change}</span>
    </li>
  );
}
