import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { ask } from "../api/request";
import type { Invitation, Me } from "../api/types";
import { Field, type Fields, Form, NAME_RULE, NewPassword, newPasswordIn } from "../parts/form";
import { Loaded } from "../parts/loaded";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useLoad } from "../state/use-load";

const SPENT = (
  <>
    <h2>This link does not work</h2>
    <p>
      It was used already, has expired, or was not copied whole. Ask an administrator for a new one, or{" "}
      <a href="/signin">sign in</a>.
    </p>
  </>
);

function purposeOf({ user, admin, teams }: Invitation): string {
  if (user !== null) return `Choose a new password for ${user}.`;
  const role = admin ? " You will be an administrator of this server." : "";
  return `Choose a name and a password.${role}${teams.length > 0 ? ` Your teams: ${teams.join(", ")}.` : ""}`;
}

function Invited({ code }: { code: string }) {
  const { enter } = useSession();
  const { route } = useLocation();
  const load = useLoad<Invitation>("/join/check", { code });
  async function join(fields: Fields): Promise<null> {
    enter(await ask<Me>("POST", "/join", { code, name: fields.text("name"), password: newPasswordIn(fields) }));
    route("/", true);
    return null;
  }
  return (
    <Loaded load={load} missing={SPENT}>
      {(invitation) => (
        <>
          <p>{purposeOf(invitation)}</p>
          <Form verb={invitation.user === null ? "Join" : "Set the password"} submit={join}>
            <Field
              label="Name"
              name="name"
              autocomplete="username"
              {...(invitation.user === null ? NAME_RULE : { readOnly: true, defaultValue: invitation.user })}
            />
            <NewPassword label="Password" />
          </Form>
        </>
      )}
    </Loaded>
  );
}

/** The code is the URL's fragment, which a browser sends to no server and no proxy's log. */
export function Join() {
  const [code, setCode] = useState(location.hash.slice(1));
  useEffect(() => {
    const follow = (): void => setCode(location.hash.slice(1));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return (
    <View title="Join" isNarrow>
      {code === "" ? <div class="empty">{SPENT}</div> : <Invited code={code} />}
    </View>
  );
}
