import { render } from "preact";
import { LocationProvider } from "preact-iso/router";
import { App } from "./app";
import { SessionProvider } from "./state/session";

render(
  <LocationProvider>
    <SessionProvider>
      <App />
    </SessionProvider>
  </LocationProvider>,
  document.getElementById("page") ?? document.body,
);
