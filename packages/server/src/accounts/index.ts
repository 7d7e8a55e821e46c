// Users, teams, passwords, tokens and invitations, and who a request is from.

export { removeExpired } from "./expired";
export { guard } from "./guard";
export { firstAdminLink, INVITE_DAYS, invite } from "./invites";
export { idOf } from "./names";
export { accountRoutes } from "./routes";
export { addMember, addTeam, ensureTeam, listTeams, removeMember, removeTeam } from "./teams";
export { addToken, listTokens, revokeToken } from "./tokens";
export { addUser, changeUser, listUsers } from "./users";
