import type { send } from "../../api/request";
import type { User } from "../../api/types";
import { useAction } from "../../state/use-action";
import { segments } from "../../urls";
import { invite } from "./invite";

function UserRow({ user: { name, admin, disabled, teams }, change }: { user: User; change: typeof send }) {
  const { run, outcome } = useAction();
  const set = (wanted: Partial<User>, result: string) => async () => {
    await change("PATCH", segments`/users/${name}`, wanted);
    return `${name} is ${result}.`;
  };
  const role = admin ? "no longer an administrator" : "an administrator";
  const buttons = [
    { verb: "Password link", work: () => invite(name, { user: name }) },
    {
      verb: admin ? "Demote" : "Promote",
      work: set({ admin: !admin }, role),
      question: admin ? `Take the administrator's rights from ${name}?` : `Make ${name} an administrator?`,
    },
    {
      verb: disabled ? "Enable" : "Disable",
      work: set({ disabled: !disabled }, disabled ? "enabled" : "disabled"),
      question: disabled ? undefined : `Disable ${name}? Their password and tokens will stop working.`,
    },
  ];
  return (
    <li>
      <div class="row wraps">
        <div>
          <b>{name}</b> {admin && <span class="badge">administrator</span>}{" "}
          {disabled && <span class="badge bad">disabled</span>}
          <p class="meta">{teams.length > 0 ? `in ${teams.join(", ")}` : "in no team"}</p>
        </div>
        <div class="inline">
          {buttons.map(({ verb, work, question }) => (
            <button key={verb} type="button" aria-label={`${verb}: ${name}`} onClick={() => run(work, question)}>
              {verb}
            </button>
          ))}
        </div>
      </div>
      {outcome}
    </li>
  );
}

export function UserList({ users, change }: { users: User[]; change: typeof send }) {
  return (
    <ul class="list card">
      {users.map((user) => (
        <UserRow key={user.name} user={user} change={change} />
      ))}
    </ul>
  );
}
