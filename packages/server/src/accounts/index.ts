// Users, teams, passwords, tokens and invitations, and who a request is from.

export { guard } from "./guard";
export { sessionRoutes } from "./session-routes";
export { addUser } from "./users";
