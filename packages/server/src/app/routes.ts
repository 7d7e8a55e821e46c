import { accountRoutes } from "../accounts";
import { commandRoutes } from "../commands";
import type { Routes } from "../http";
import { lineageRoutes } from "../lineage";
import { shareRoutes } from "../shares";
import { aboutRoutes } from "./about";

/** Every route of the API. */
export const ROUTES: Routes[] = [aboutRoutes, accountRoutes, commandRoutes, lineageRoutes, shareRoutes];
