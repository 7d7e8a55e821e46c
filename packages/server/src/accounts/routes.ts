import type { Routes } from "../http";
import { adminRoutes } from "./admin-routes";
import { sessionRoutes } from "./session-routes";
import { tokenRoutes } from "./token-routes";

/** Some of these routes are open to anyone, who should not get megabytes parsed. */
const BODY_BYTES = 16 * 1024;

export const accountRoutes: Routes = (api, context) => {
  api.register(async (scope) => {
    scope.addHook("onRoute", (route) => {
      route.bodyLimit = BODY_BYTES;
    });
    for (const routes of [sessionRoutes, tokenRoutes, adminRoutes]) routes(scope, context);
  });
};
