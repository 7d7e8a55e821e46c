const KIB = 1024;
const MIB = 1024 * KIB;

/** What one request may hold or ask for. Clients read these from /info. */
export const LIMITS = {
  bodyBytes: 8 * MIB,
  batchCommands: 1000,
  recordBytes: 6 * MIB,
  graphNodes: 5000,
  shareBytes: 4 * MIB,
  outputBytes: 8 * KIB,
};
