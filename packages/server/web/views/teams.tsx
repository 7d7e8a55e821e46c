import type { Team } from "../api/types";
import { Loaded } from "../parts/loaded";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useLoad } from "../state/use-load";
import { Administration } from "./admin/administration";

function OwnTeams() {
  const load = useLoad<{ teams: Team[] }>("/teams");
  const row = ({ name, members }: Team) => (
    <li key={name}>
      <h2>{name}</h2>
      <p>{members.join(", ")}</p>
      <p class="meta">
        <code>outkeep push --team {name}</code>
      </p>
    </li>
  );
  return (
    <Loaded load={load}>
      {({ teams }) =>
        teams.length > 0 ? (
          <ul class="list card">{teams.map(row)}</ul>
        ) : (
          <p class="empty">You are in no team, so only you see what you push. An administrator can add you to one.</p>
        )
      }
    </Loaded>
  );
}

export function Teams() {
  const isAdmin = useSession().me?.admin;
  return (
    <View title={isAdmin ? "Teams and users" : "Your teams"}>
      <p>The members of a team see what is pushed to it or shared with it.</p>
      {isAdmin ? <Administration /> : <OwnTeams />}
    </View>
  );
}
