import { useLocation } from "preact-iso/router";
import type { CommandPage } from "../api/types";
import { CommandList } from "../parts/command-list";
import { Loaded } from "../parts/loaded";
import { Pager } from "../parts/pager";
import { SearchBar } from "../parts/search-bar";
import { loginLine, Typed } from "../parts/values";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useLoad } from "../state/use-load";
import { withQuery } from "../urls";
import { Filters, filterIn, isFiltered, withMoments } from "./filters";

function FirstSteps() {
  const [team] = useSession().me?.teams ?? [];
  const push = team ? `outkeep push --team ${team}` : "outkeep push";
  return (
    <div class="empty">
      <h2>No commands yet</h2>
      <p>
        This page shows the commands that you and your teams record and push. <a href="/tokens">Make a token</a>, then
        type this where you work:
      </p>
      <Typed lines={[loginLine(), "outkeep log sort raw.txt > clean.txt", push]} />
      <p>
        Only you see what you push without <code>--team</code>. The contents of files never leave your machine.
      </p>
    </div>
  );
}

function Page({ commands, next }: CommandPage) {
  return (
    <>
      {commands.length > 0 ? (
        <CommandList commands={commands} />
      ) : (
        <p class="empty" role="status">
          No command fits these filters. <a href="/">See them all.</a>
        </p>
      )}
      <Pager of="commands" parameter="cursor" next={next} />
    </>
  );
}

export function Recent() {
  const { query } = useLocation();
  const filter = filterIn(query);
  const load = useLoad<CommandPage>(withQuery("/commands", { ...withMoments(filter), cursor: query.cursor }));
  const isNew = load.data?.commands.length === 0 && !isFiltered(filter) && !query.cursor;
  return (
    <View title="Recent commands">
      <SearchBar />
      {!isNew && <Filters filter={filter} />}
      <Loaded load={load}>{(page) => (isNew ? <FirstSteps /> : <Page {...page} />)}</Loaded>
    </View>
  );
}
