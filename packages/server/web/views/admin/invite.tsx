import { ask } from "../../api/request";
import type { Team } from "../../api/types";
import { Copyable } from "../../parts/copyable";
import { Form } from "../../parts/form";
import { Time } from "../../parts/values";

/** Makes an invitation, and gives what shows its link. */
export async function invite(whom: string, wanted: { teams: string[]; admin: boolean } | { user: string }) {
  const { url, expires } = await ask<{ url: string; expires: string }>("POST", "/invites", wanted);
  return (
    <>
      <p>
        Send this link to {whom}. It works once, until <Time at={expires} />.
      </p>
      <Copyable name="the link" text={url} />
    </>
  );
}

export function Invite({ teams }: { teams: Team[] }) {
  return (
    <Form
      verb="Make an invitation"
      submit={({ all, text }) => invite("the newcomer", { teams: all("team"), admin: text("admin") !== "" })}
    >
      <fieldset>
        <legend>They will be</legend>
        {teams.map(({ name }) => (
          <label key={name} class="inline">
            <input type="checkbox" name="team" value={name} /> in {name}
          </label>
        ))}
        <label class="inline">
          <input type="checkbox" name="admin" /> an administrator
        </label>
      </fieldset>
    </Form>
  );
}
