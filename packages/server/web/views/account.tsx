import { escapeControls } from "@outkeep/core/browser";
import { ask, send } from "../api/request";
import type { Token } from "../api/types";
import { Copyable } from "../parts/copyable";
import { Field, type Fields, Form, NewPassword, newPasswordIn } from "../parts/form";
import { Loaded } from "../parts/loaded";
import { RemovableRow } from "../parts/removable-row";
import { loginLine, Time } from "../parts/values";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { useAction } from "../state/use-action";
import { useLoad } from "../state/use-load";
import { segments } from "../urls";

function Tokens() {
  const load = useLoad<{ tokens: Token[] }>("/tokens");
  const { run, outcome } = useAction();
  async function make({ text }: Fields) {
    const { token } = await ask<{ token: string }>("POST", "/tokens", { label: text("label") });
    load.reload();
    return (
      <>
        <p>On the machine that is to use the token, type:</p>
        <Copyable name="the command" text={loginLine()} />
        <p>Paste this when it asks. It is shown only this once.</p>
        <Copyable name="the token" text={token} />
      </>
    );
  }
  async function revoke(id: string, name: string): Promise<string> {
    await send("DELETE", segments`/tokens/${id}`);
    load.reload();
    return `The token ${name} is revoked.`;
  }
  const row = ({ id, label, created, lastUsed }: Token) => {
    const name = escapeControls(label);
    const confirmed = (): void => run(() => revoke(id, name), `Revoke ${name}? Whatever uses it will be signed out.`);
    return (
      <li key={id}>
        <RemovableRow verb="Revoke" name={name} remove={confirmed}>
          <b>{name}</b>
          <p class="meta">
            <Time before="made" at={created} />
            {lastUsed === null ? <span>never used</span> : <Time before="last used" at={lastUsed} />}
          </p>
        </RemovableRow>
      </li>
    );
  };
  return (
    <>
      <h2>Tokens</h2>
      <p>
        A token lets <code>outkeep</code> push, share and ask in your name. Make one for each machine.
      </p>
      <Form verb="Make a token" submit={make}>
        <Field label="Label" name="label" hint="Such as the name of the machine" autocomplete="off" />
      </Form>
      {outcome}
      <Loaded load={load}>
        {({ tokens }) =>
          tokens.length === 0 ? <p class="empty">You have no tokens.</p> : <ul class="list card">{tokens.map(row)}</ul>
        }
      </Loaded>
    </>
  );
}

async function changePassword(fields: Fields): Promise<string> {
  await send("PUT", "/me/password", { current: fields.text("current"), password: newPasswordIn(fields) });
  return "Your password is changed.";
}

export function Account() {
  const { me } = useSession();
  return (
    <View title="Your account">
      <Tokens />
      <h2>Password</h2>
      <Form verb="Change the password" submit={changePassword}>
        {/* For a password manager, which must know whose password this is. */}
        <input hidden readOnly autocomplete="username" defaultValue={me?.name} />
        <Field label="Current password" name="current" type="password" autocomplete="current-password" />
        <NewPassword label="New password" />
      </Form>
    </View>
  );
}
