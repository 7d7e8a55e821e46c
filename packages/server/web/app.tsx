import type { ComponentType } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { Route, Router, useLocation } from "preact-iso/router";
import { FileLookup } from "./lookup/file-lookup";
import { Header } from "./parts/header";
import { View } from "./parts/view";
import { useSession } from "./state/session";
import { signInUrl } from "./urls";
import { Account } from "./views/account";
import { Command } from "./views/command";
import { FileHistory } from "./views/file-history";
import { Join } from "./views/join";
import { Recent } from "./views/recent";
import { Search } from "./views/search";
import { SharedCapture } from "./views/shared-capture";
import { Shares } from "./views/shares";
import { SignIn } from "./views/sign-in";
import { Teams } from "./views/teams";

/** Shows a view to someone who is signed in, and sends others to sign in first. */
function Private({ view: Content }: { view: ComponentType }) {
  const { me } = useSession();
  const { url, route } = useLocation();
  useLayoutEffect(() => {
    if (me === null) route(signInUrl(url), true);
  }, [me]);
  return me && <Content />;
}

function NotFound() {
  return (
    <View title="No such page">
      <p>
        Nothing has this address. <a href="/">See the recent commands.</a>
      </p>
    </View>
  );
}

function Views() {
  const { url } = useLocation();
  const [error, reset] = useErrorBoundary();
  useLayoutEffect(() => {
    if (error) reset();
  }, [url]);
  if (error) {
    return (
      <View title="This page cannot be shown">
        <p class="notice bad">{String(error)}</p>
      </View>
    );
  }
  return (
    <Router>
      <Route path="/" component={Private} view={Recent} />
      <Route path="/search" component={Private} view={Search} />
      <Route path="/files/:checksum" component={Private} view={FileHistory} />
      <Route path="/commands/:id" component={Private} view={Command} />
      <Route path="/shares" component={Private} view={Shares} />
      <Route path="/tokens" component={Private} view={Account} />
      <Route path="/teams" component={Private} view={Teams} />
      <Route path="/s/:id" component={SharedCapture} />
      <Route path="/signin" component={SignIn} />
      <Route path="/join" component={Join} />
      <Route default component={NotFound} />
    </Router>
  );
}

export function App() {
  return (
    <>
      <Header />
      <main>
        <FileLookup>
          <Views />
        </FileLookup>
      </main>
    </>
  );
}
