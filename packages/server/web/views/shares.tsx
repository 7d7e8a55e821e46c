import { escapeControls } from "@outkeep/core/browser";
import { send } from "../api/request";
import type { Share } from "../api/types";
import { Loaded } from "../parts/loaded";
import { RemovableRow } from "../parts/removable-row";
import { Code, loginLine, Time, Typed } from "../parts/values";
import { View } from "../parts/view";
import { useAction } from "../state/use-action";
import { useLoad } from "../state/use-load";
import { segments } from "../urls";
import { readersOf } from "./shared-capture";

function FirstSteps() {
  return (
    <div class="empty">
      <h2>You have shared nothing</h2>
      <p>
        A share is a link to what one command printed, with its secrets masked. <a href="/tokens">Make a token</a>,
        then:
      </p>
      <Typed lines={[loginLine(), "t make test", "outkeep share 0 --public"]} />
    </div>
  );
}

export function Shares() {
  const load = useLoad<{ shares: Share[] }>("/shares");
  const { run, outcome } = useAction();
  async function remove(id: string): Promise<string> {
    await send("DELETE", segments`/shares/${id}`);
    load.reload();
    return "The share is deleted.";
  }
  const row = (share: Share) => {
    const { id, capture, created, expires } = share;
    const name = escapeControls(capture.command || "(piped output)");
    const confirmed = (): void => run(() => remove(id), "Delete this share? Its link will stop working.");
    return (
      <li key={id}>
        <RemovableRow verb="Delete" name={name} remove={confirmed}>
          <a class="line" href={segments`/s/${id}`}>
            <Code>{name}</Code>
          </a>
          <p class="meta">
            <Time at={created} />
            <span>{readersOf(share)}</span>
            {expires === null ? <span>does not expire</span> : <Time before="expires" at={expires} />}
          </p>
        </RemovableRow>
      </li>
    );
  };
  return (
    <View title="Your shares">
      {outcome}
      <Loaded load={load}>
        {({ shares }) => (shares.length === 0 ? <FirstSteps /> : <ul class="list card">{shares.map(row)}</ul>)}
      </Loaded>
    </View>
  );
}
