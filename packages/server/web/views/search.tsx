import { escapeControls } from "@outkeep/core/browser";
import { useLocation } from "preact-iso/router";
import type { CommandPage, FilePage } from "../api/types";
import { CommandList } from "../parts/command-list";
import { FileRow } from "../parts/file-row";
import { Loaded } from "../parts/loaded";
import { Pager } from "../parts/pager";
import { SearchBar } from "../parts/search-bar";
import { Code, Time, Typed } from "../parts/values";
import { View } from "../parts/view";
import { useLoad } from "../state/use-load";
import { commandUrl, withQuery } from "../urls";

function FoundFiles({ files }: Pick<FilePage, "files">) {
  if (files.length === 0) return <p class="empty">No file has a name or a checksum that starts so.</p>;
  return (
    <ul class="list card">
      {files.map(({ command, ...file }) => (
        <FileRow key={`${command.id} ${file.change} ${file.path}`} file={file}>
          <b>{command.owner}</b>
          <Time at={command.start} />
          <a class="brief" href={commandUrl(command.id)}>
            <Code>{command.line}</Code>
          </a>
        </FileRow>
      ))}
    </ul>
  );
}

function Results({ q }: { q: string }) {
  const { query } = useLocation();
  const files = useLoad<FilePage>(withQuery("/files", { q, cursor: query.files }));
  const commands = useLoad<CommandPage>(withQuery("/commands", { q, cursor: query.commands }));
  return (
    <>
      <h2>Files</h2>
      <Loaded load={files}>
        {({ files, next }) => (
          <>
            <FoundFiles files={files} />
            <Pager of="files" parameter="files" next={next} />
          </>
        )}
      </Loaded>
      <h2>Commands</h2>
      <Loaded load={commands}>
        {({ commands, next }) => (
          <>
            {commands.length > 0 ? (
              <CommandList commands={commands} />
            ) : (
              <p class="empty">No command has these words.</p>
            )}
            <Pager of="commands" parameter="commands" next={next} />
          </>
        )}
      </Loaded>
    </>
  );
}

export function Search() {
  const words = useLocation().query.q?.trim() ?? "";
  return (
    <View title={words ? `Search for ${escapeControls(words)}` : "Search"}>
      <SearchBar words={words} />
      {words ? (
        <Results q={words} />
      ) : (
        <div class="empty">
          <h2>Find where a file came from</h2>
          <p>
            Type the start of its name or of its SHA-256, its MD5, or words of a command. If you hold the file, drop it
            on this page: it is found by its content, whatever it is called now. A terminal can ask too:
          </p>
          <Typed lines={["outkeep why --remote clean.txt"]} />
        </div>
      )}
    </View>
  );
}
