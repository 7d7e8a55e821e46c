import type { send } from "../../api/request";
import type { Team, User } from "../../api/types";
import { fieldsOf } from "../../parts/form";
import { RemovableRow } from "../../parts/removable-row";
import { useAction } from "../../state/use-action";
import { segments } from "../../urls";

interface Props {
  users: User[];
  change: typeof send;
}

function TeamRow({ team: { name, members }, users, change, remove }: Props & { team: Team; remove: () => void }) {
  const { run, outcome } = useAction();
  const others = users.filter((user) => !members.includes(user.name));
  async function setMember(method: "PUT" | "DELETE", user: string): Promise<string> {
    await change(method, segments`/teams/${name}/members/${user}`);
    return `${user} is ${method === "PUT" ? "now" : "no longer"} in ${name}.`;
  }
  return (
    <li>
      <RemovableRow verb="Delete" name={`the team ${name}`} remove={remove}>
        <h3>{name}</h3>
      </RemovableRow>
      <div class="actions">
        {members.map((member) => (
          <span key={member} class="chip">
            {member}
            <button
              type="button"
              aria-label={`Remove ${member} from ${name}`}
              onClick={() => run(() => setMember("DELETE", member), `Remove ${member} from ${name}?`)}
            >
              ×
            </button>
          </span>
        ))}
        {others.length > 0 && (
          <form
            class="inline"
            onSubmit={(event) => {
              event.preventDefault();
              const user = fieldsOf(event.currentTarget).text("user");
              run(() => setMember("PUT", user));
            }}
          >
            <select key={others.length} name="user" required aria-label={`New member of ${name}`}>
              <option value="">new member…</option>
              {others.map((user) => (
                <option key={user.name}>{user.name}</option>
              ))}
            </select>
            <button type="submit" aria-label={`Add to ${name}`}>
              Add
            </button>
          </form>
        )}
      </div>
      {outcome}
    </li>
  );
}

export function TeamList({ teams, users, change }: Props & { teams: Team[] }) {
  const { run, outcome } = useAction();
  function remove(name: string): void {
    const work = () => change("DELETE", segments`/teams/${name}`).then(() => `The team ${name} is deleted.`);
    run(work, `Delete the team ${name}? What was pushed to it becomes private to its owners.`);
  }
  return (
    <>
      {outcome}
      {teams.length === 0 ? (
        <p class="empty">There are no teams yet, so everyone sees only what they pushed themselves.</p>
      ) : (
        <ul class="list card">
          {teams.map((team) => (
            <TeamRow key={team.name} team={team} users={users} change={change} remove={() => remove(team.name)} />
          ))}
        </ul>
      )}
    </>
  );
}
