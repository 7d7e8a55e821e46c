import { escapeControls } from "@outkeep/core/browser";
import { useLocation, useRoute } from "preact-iso/router";
import { hasStatus } from "../api/request";
import type { Share } from "../api/types";
import { save } from "../parts/downloads";
import { Loaded } from "../parts/loaded";
import { factsOfRun } from "../parts/run-facts";
import { styledRuns } from "../parts/styled-runs";
import { Terminal } from "../parts/terminal";
import { audienceOf, escapeInLines, Facts, Time } from "../parts/values";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useLoad } from "../state/use-load";
import { segments, signInUrl } from "../urls";

type WithText = Share & { text: string };

export const readersOf = (share: Share): string => (share.public ? "anyone with the link" : audienceOf(share));

function Content({ share }: { share: WithText }) {
  const { owner, expires, capture, text, url } = share;
  // The file will be shown in a terminal, which other escapes than colours could drive.
  const plain = (): string[] => styledRuns(text).map((run) => escapeInLines(run.text));
  return (
    <>
      {capture.command && <pre class="typed whole-line">{escapeInLines(capture.command)}</pre>}
      <Facts
        rows={{
          "Shared by": owner,
          "Visible to": readersOf(share),
          ...factsOfRun(capture),
          Expires: expires === null ? "never" : <Time at={expires} />,
        }}
      />
      {capture.notWhole && <p class="notice warn">This is not the whole output: {escapeControls(capture.notWhole)}</p>}
      {text === "" ? <p class="empty">It printed nothing.</p> : <Terminal text={text} />}
      <div class="actions">
        <button type="button" onClick={() => save(new Blob(plain(), { type: "text/plain" }), "output.txt")}>
          Download as text
        </button>
        <span class="meta">
          In a terminal: <code>res {url}</code>
        </span>
      </div>
    </>
  );
}

/** The server gives one answer for all of these, so that a link tells a stranger nothing. */
function Gone() {
  const { me } = useSession();
  const { url } = useLocation();
  return (
    <div class="empty">
      <h2>This link shows nothing</h2>
      <p>It has expired, was deleted, or is for a team{me ? " that you are not in" : ""}.</p>
      {!me && (
        <p>
          If it is for one of your teams, <a href={signInUrl(url)}>sign in to see it</a>.
        </p>
      )}
    </div>
  );
}

export function SharedCapture() {
  const load = useLoad<WithText>(segments`/shares/${useRoute().params.id ?? ""}`);
  const command = load.data?.capture.command;
  return (
    <View
      title={command ? `Output of ${escapeControls(command.slice(0, 80))}` : "Shared output"}
      heading="Shared output"
    >
      {hasStatus(load.error, 401, 404) ? <Gone /> : <Loaded load={load}>{(share) => <Content share={share} />}</Loaded>}
    </View>
  );
}
