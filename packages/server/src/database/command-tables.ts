// The tables of what people push. An `audience` is who may read a row beside its owner: a team's id, or the
// negative of the owner's id for nobody. Every index starts with it, so a look-up never passes over others' rows.

export interface CommandTables {
  /** `summary`, `record` and `output` are JSON, and `bytes` is the size of `record`. */
  commands: {
    id: string;
    owner_id: number;
    audience: number;
    bytes: number;
    summary: string;
    record: string;
    output: string | null;
  };
  /** What the lineage rules look a command up by. `hash` stands for an audience and a key. */
  command_keys: { hash: number; command_id: string };
  /** What lists are filtered by. `hash` stands for an audience and a word, person, host or status. */
  command_terms: { hash: number; start: number; command_id: string };
  /** Each entry of a record, for the search. Among equal names or checksums, the lowest `rank` is shown first. */
  files: {
    command_id: string;
    place: number;
    audience: number;
    rank: number;
    name: string | null;
    sha256: string | null;
    md5: string | null;
    size: number | null;
    change: string;
    path: string;
  };
  /** How many commands each person has pushed from each host. */
  origins: { audience: number; owner_id: number; host: string; commands: number };
  /** The teams that a person has pushed to, and may since have left. */
  audiences: { owner_id: number; audience: number };
  /** `capture` is JSON. */
  shares: {
    id: string;
    owner_id: number;
    audience: number;
    public: number;
    created: number;
    expires: number | null;
    capture: string;
    text: string;
  };
}
