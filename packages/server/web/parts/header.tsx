import { useLocation } from "preact-iso/router";
import { useSession } from "../state/session";
import { useAction } from "../state/use-action";
import { signInUrl } from "../urls";

const PLACES = { "/": "Commands", "/search": "Search", "/shares": "Shares", "/teams": "Teams", "/tokens": "Account" };

export function Header() {
  const { me, leave } = useSession();
  const { path, url } = useLocation();
  const { run, outcome } = useAction();
  return (
    <header>
      <a class="brand" href="/">
        outkeep
      </a>
      {me && (
        <>
          <nav aria-label="Main">
            {Object.entries(PLACES).map(([place, name]) => (
              <a key={place} href={place} aria-current={place === path ? "page" : undefined}>
                {name}
              </a>
            ))}
          </nav>
          <span class="who">{me.name}</span>
          <button type="button" onClick={() => run(() => leave().then(() => null))}>
            Sign out
          </button>
        </>
      )}
      {!me && path.startsWith("/s/") && <a href={signInUrl(url)}>Sign in</a>}
      {outcome}
    </header>
  );
}
