import {
  escapeControls,
  failuresOf,
  formatSize,
  isSystemFile,
  notesOn,
  type ProvenanceRecord,
  pathFrom,
} from "@outkeep/core/browser";
import { useLocation, useRoute } from "preact-iso/router";
import { send } from "../api/request";
import type { CommandDetails, Output } from "../api/types";
import { Downloads } from "../parts/downloads";
import { FileRow } from "../parts/file-row";
import { Loaded } from "../parts/loaded";
import { factsOfRun } from "../parts/run-facts";
import { Terminal } from "../parts/terminal";
import { audienceOf, Code, countOf, escapeInLines, Facts, Warnings } from "../parts/values";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useAction } from "../state/use-action";
import { useLoad } from "../state/use-load";
import { commandUrl, withQuery } from "../urls";

/** A traced build has thousands, which would push the output out of sight. */
const FIRST_FILES = 30;

function Files({ record }: { record: ProvenanceRecord }) {
  const own = record.files.filter((file) => !isSystemFile(file, record));
  const rest = [...own.slice(FIRST_FILES), ...record.files.filter((file) => isSystemFile(file, record))];
  const list = (files: typeof own) => (
    <ul class="list card">
      {files.map((file) => (
        <FileRow key={`${file.change} ${file.path}`} file={file} folder={record.cwd}>
          {file.from && <Code>{`from ${pathFrom(record.cwd, file.from)}`}</Code>}
        </FileRow>
      ))}
    </ul>
  );
  return (
    <>
      {own.length > 0 ? list(own.slice(0, FIRST_FILES)) : <p class="empty">It was not seen to use or make any data.</p>}
      {rest.length > 0 && (
        <details>
          <summary>{countOf(rest.length, own.length > FIRST_FILES ? "more file" : "installed file")}</summary>
          {list(rest)}
        </details>
      )}
    </>
  );
}

function Printed({ output }: { output: Output | null }) {
  if (output === null) return <p class="empty">Its output was not sent to the server.</p>;
  const { start, end, omittedBytes } = output;
  if (omittedBytes === 0) {
    return start + end === "" ? <p class="empty">It printed nothing.</p> : <Terminal text={start + end} />;
  }
  return (
    <>
      {start && <Terminal text={start} />}
      <p class="omitted">{formatSize(omittedBytes)} left out: only the start and the end are sent to the server</p>
      {end && <Terminal text={end} />}
    </>
  );
}

function Details({ command }: { command: CommandDetails }) {
  const { id, owner, line, record, output } = command;
  const { user, traced } = record;
  const { me } = useSession();
  const { route } = useLocation();
  const { run, outcome } = useAction();
  async function remove(): Promise<null> {
    await send("DELETE", commandUrl(id));
    route("/", true);
    return null;
  }
  return (
    <>
      <pre class="typed whole-line">{escapeInLines(line)}</pre>
      <Facts
        rows={{
          "Pushed by": <a href={withQuery("/", { person: owner })}>{owner}</a>,
          "Visible to": audienceOf(command),
          ...factsOfRun(command),
          "Ran as": <Code>{user}</Code>,
          Record: <Code>{traced ? `${record.id}, traced` : record.id}</Code>,
        }}
      />
      <Warnings of={[...failuresOf(record), ...notesOn(record)]} />
      <Downloads lineage={{ command: id }}>
        {me?.name === owner && (
          <button
            type="button"
            class="danger"
            onClick={() => run(remove, "Delete this command from the server? The record on your machine stays.")}
          >
            Delete
          </button>
        )}
      </Downloads>
      {outcome}
      <h2>Files</h2>
      <Files record={record} />
      <h2>Output</h2>
      <Printed output={output} />
    </>
  );
}

const MISSING = <p>There is no such command. It may have been deleted, or belong to a team that you are not in.</p>;

export function Command() {
  const load = useLoad<CommandDetails>(commandUrl(useRoute().params.id ?? ""));
  return (
    <View title={load.data ? escapeControls(load.data.line.slice(0, 80)) : "Command"} heading="Command">
      <Loaded load={load} missing={MISSING}>
        {(command) => <Details command={command} />}
      </Loaded>
    </View>
  );
}
