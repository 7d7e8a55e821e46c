import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { ask, hasStatus, refusals, send, sentenceOf } from "../api/request";
import type { Me } from "../api/types";

interface State {
  me: Me | null;
  /** The session ended without a sign-out. */
  hasExpired: boolean;
}

interface Session extends State {
  enter: (me: Me) => void;
  leave: () => Promise<void>;
  /** Asks the server again who is signed in. */
  refresh: () => Promise<void>;
}

const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (session === null) throw new Error("useSession needs a SessionProvider");
  return session;
}

function unlessSignedOut(error: unknown): null {
  if (hasStatus(error, 401)) return null;
  throw error;
}

/** Shows its children once it is known who is signed in. */
export function SessionProvider({ children }: { children: ComponentChildren }) {
  const [state, setState] = useState<State | undefined>(undefined);
  const [problem, setProblem] = useState("");

  async function refresh(): Promise<void> {
    const me = await ask<Me>("GET", "/me").catch(unlessSignedOut);
    setState((before) => ({ me, hasExpired: me === null && Boolean(before?.me || before?.hasExpired) }));
  }

  async function leave(): Promise<void> {
    await send("DELETE", "/session").catch(unlessSignedOut);
    // A new load forgets all that this account was shown.
    location.assign("/signin");
  }

  useEffect(() => {
    const check = (): void => void refresh().catch((error) => setProblem(sentenceOf(error)));
    check();
    refusals.addEventListener("refused", check);
    // After a sign-out, Back may bring the page out of the browser's memory just as it was.
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }, []);

  if (state === undefined) {
    return <main>{problem && <p class="notice bad" role="alert">{`${problem} Reload to try again.`}</p>}</main>;
  }
  const enter = (me: Me): void => setState({ me, hasExpired: false });
  return <SessionContext.Provider value={{ ...state, enter, leave, refresh }}>{children}</SessionContext.Provider>;
}
