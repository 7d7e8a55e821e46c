// A command's id on the server is RECORDID-OWNER. So ids sort by time, and nobody can collide with another's.

const RECORD_ID_LENGTH = 10;

/** Where the owner's name starts, as SQL counts. */
export const OWNER_AT = RECORD_ID_LENGTH + 2;

export const serverId = (recordId: string, owner: string): string => `${recordId}-${owner}`;

export const ownerOf = (id: string): string => id.slice(RECORD_ID_LENGTH + 1);
