// The commands that people push: storing, listing, searching and deleting them, and who sees which.

export { OWNER_AT, ownerOf, serverId } from "./ids";
export { keyHash, keyText, placeOf } from "./keys";
export { commandRoutes } from "./routes";
export { checksumsStartingWith } from "./search";
export { onlyColours } from "./sent";
export { visibleCommands, visibleIds } from "./summaries";
export { type Audience, audienceFor, isVisibleTo, type Viewer, viewerOf } from "./visibility";
