// Captures that were shared by a link.

export { removeExpiredShares } from "./expiry";
export { shareRoutes } from "./routes";
