// In Unicode mode, the range of surrogates matches only those without a partner.
const UNSTORABLE = /[\0\ud800-\udfff]/gu;

/** PostgreSQL refuses NUL, and UTF-8 has no form for half a surrogate pair. */
export const isStorable = (text: string) => text.search(UNSTORABLE) === -1;

/** Text for a column that is shown or searched. JSON.stringify escapes both kinds, so its result needs no mending. */
export const storable = (text: string) => text.replace(UNSTORABLE, "\ufffd");
