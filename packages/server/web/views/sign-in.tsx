import { useLayoutEffect } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { ask } from "../api/request";
import type { Me } from "../api/types";
import { Field, type Fields, Form } from "../parts/form";
import { View } from "../parts/view";
import { useSession } from "../state/session";
import { afterSignIn } from "../urls";

export function SignIn() {
  const { me, hasExpired, enter } = useSession();
  const { query, route } = useLocation();
  useLayoutEffect(() => {
    if (me) route(afterSignIn(query.next), true);
  }, [me]);
  async function signIn({ text }: Fields): Promise<null> {
    enter(await ask<Me>("POST", "/session", { name: text("name").trim().toLowerCase(), password: text("password") }));
    return null;
  }
  return (
    <View title="Sign in" isNarrow>
      {hasExpired && (
        <p class="notice warn" role="alert">
          Your session has ended. Sign in again to go on.
        </p>
      )}
      <Form verb="Sign in" submit={signIn}>
        <Field label="Name" name="name" autocomplete="username" />
        <Field label="Password" name="password" type="password" autocomplete="current-password" />
      </Form>
      <p class="meta">
        No account, or no password? Ask this server's administrator for a link. A new server prints the link for its
        first administrator when it starts.
      </p>
    </View>
  );
}
