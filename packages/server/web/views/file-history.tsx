import { escapeControls, formatSize } from "@outkeep/core/browser";
import { useMemo } from "preact/hooks";
import { useLocation, useRoute } from "preact-iso/router";
import { sentenceOf } from "../api/request";
import type { SharedLineage } from "../api/types";
import { Drawing } from "../graph/drawing";
import { shownOf } from "../graph/picture";
import { Steps } from "../graph/steps";
import { localNames } from "../lookup/file-lookup";
import { Downloads } from "../parts/downloads";
import { Loaded } from "../parts/loaded";
import { Code, countOf, Facts, Typed, Warnings } from "../parts/values";
import { View } from "../parts/view";
import { useLoad } from "../state/use-load";
import { fileUrl, type Query, withQuery } from "../urls";

const DEPTHS = ["1", "2", "3", "5", "10", "20"];

type Walk = { forward?: "true"; depth?: string };

function Controls({ walk: { forward, depth = "" }, urlOf }: { walk: Walk; urlOf: (change: Walk) => string }) {
  const { route } = useLocation();
  return (
    <div class="controls">
      <nav class="tabs" aria-label="Direction">
        <a href={urlOf({ forward: undefined })} aria-current={forward ? undefined : "page"}>
          How it was made
        </a>
        <a href={urlOf({ forward: "true" })} aria-current={forward ? "page" : undefined}>
          What was made from it
        </a>
      </nav>
      <div class="inline">
        <label for="depth">Depth</label>
        <select id="depth" value={depth} onChange={(event) => route(urlOf({ depth: event.currentTarget.value }))}>
          {[...new Set(["", ...DEPTHS, depth])].map((each) => (
            <option key={each} value={each}>
              {each === "" ? "All steps" : `At most ${each}`}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

function History({ lineage, walk, asked }: { lineage: SharedLineage; walk: Walk; asked: Query }) {
  const { picture, nodes } = useMemo(() => shownOf(lineage, walk), [lineage]);
  const { files, commands, problems } = lineage;
  if (commands.length === 0) {
    return (
      <div class="empty">
        <Warnings of={problems} />
        <h2>{walk.forward ? "Nothing is known to be made from it" : "This file is a source"}</h2>
        <p>No command that you can see {walk.forward ? "used" : "made"} it. Try the other direction.</p>
      </div>
    );
  }
  const shownFiles = nodes.size - commands.length;
  const hidden = files.length - shownFiles;
  return (
    <>
      <Warnings of={problems} />
      <p class="meta">
        {countOf(commands.length, "command")} and {countOf(shownFiles, "file")}
        {hidden > 0 && `, without ${countOf(hidden, "installed file")}`}.{" "}
        {walk.depth && "The depth may hide further steps. "}Choose a file to walk on from it, or a command to see it.
      </p>
      <div class="graph">
        <Drawing picture={picture} />
        <Steps lineage={lineage} nodes={nodes} />
      </div>
      <Downloads lineage={asked} />
    </>
  );
}

function Unknown({ why }: { why: unknown }) {
  return (
    <>
      <h2>Nothing that you can see tells of this file</h2>
      <p>{sentenceOf(why)}</p>
      <p>A file is known by its exact content, so one that was edited since is another file. To record the next one:</p>
      <Typed lines={["outkeep log sort raw.txt > clean.txt", "outkeep push"]} />
    </>
  );
}

export function FileHistory() {
  const { query } = useLocation();
  const checksum = useRoute().params.checksum?.toLowerCase() ?? "";
  const walk: Walk = { forward: /^(true|1)$/.test(query.forward ?? "") ? "true" : undefined, depth: query.depth };
  const asked = { [checksum.length === 32 ? "md5" : "sha256"]: checksum, path: query.path, ...walk };
  const load = useLoad<SharedLineage>(withQuery("/lineage", asked));
  const file = load.data?.files[0];
  const localName = localNames.get(checksum);
  const name = escapeControls((file?.path ?? query.path)?.split("/").at(-1) ?? localName ?? "this file");
  return (
    <View title={walk.forward ? `What was made from ${name}` : `How ${name} was made`}>
      <Facts
        rows={{
          "Looked up": localName && <Code>{localName}</Code>,
          Path: file && <Code>{file.path}</Code>,
          Size: typeof file?.size === "number" && formatSize(file.size),
          [file?.sha256 || checksum.length === 64 ? "SHA-256" : "Checksum"]: <Code>{file?.sha256 ?? checksum}</Code>,
        }}
      />
      <Controls walk={walk} urlOf={(change) => fileUrl(checksum, { ...walk, ...change, path: query.path })} />
      <Loaded load={load} missing={<Unknown why={load.error} />}>
        {(lineage) => <History lineage={lineage} walk={walk} asked={asked} />}
      </Loaded>
    </View>
  );
}
