import { accountRoutes } from "../accounts";
import type { Routes } from "../http";
import { aboutRoutes } from "./about";

/** Every route of the API. */
export const ROUTES: Routes[] = [aboutRoutes, accountRoutes];
