// Captures that were shared by a link.

export { shareRoutes } from "./routes";
