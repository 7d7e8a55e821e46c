import { send } from "../../api/request";
import type { Team, User } from "../../api/types";
import { Field, Form, NAME_RULE } from "../../parts/form";
import { Loaded } from "../../parts/loaded";
import { useSession } from "../../state/session";
import { useLoad } from "../../state/use-load";
import { Invite } from "./invite";
import { TeamList } from "./team-list";
import { UserList } from "./user-list";

export function Administration() {
  const teams = useLoad<{ teams: Team[] }>("/teams");
  const users = useLoad<{ users: User[] }>("/users");
  const { refresh } = useSession();
  /** Any change may show in both lists, and in the administrator's own rights. */
  const change: typeof send = async (...request) => {
    const response = await send(...request);
    await refresh();
    teams.reload();
    users.reload();
    return response;
  };
  async function makeTeam(name: string): Promise<string> {
    await change("POST", "/teams", { name });
    return `The team ${name} is made.`;
  }
  return (
    <>
      <h2>Teams</h2>
      <Form verb="Make a team" submit={({ text }) => makeTeam(text("name"))}>
        <Field label="Name of the team" name="name" autocomplete="off" {...NAME_RULE} />
      </Form>
      <Loaded load={teams}>
        {({ teams }) => <TeamList teams={teams} users={users.data?.users ?? []} change={change} />}
      </Loaded>
      <h2>Invite someone</h2>
      <Invite teams={teams.data?.teams ?? []} />
      <h2>Users</h2>
      <Loaded load={users}>{({ users }) => <UserList users={users} change={change} />}</Loaded>
    </>
  );
}
