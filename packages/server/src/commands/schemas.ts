import { type Static, Type } from "@sinclair/typebox";
import { Nullable } from "../http";

const Text = Type.String();

export const Summary = Type.Object({
  id: Text,
  line: Text,
  owner: Text,
  team: Nullable(Text),
  host: Text,
  cwd: Text,
  start: Text,
  durationMs: Type.Number(),
  exitCode: Nullable(Type.Number()),
  signal: Nullable(Text),
});
export type Summary = Static<typeof Summary>;

export const Output = Type.Object({ start: Text, end: Text, omittedBytes: Type.Number() });
export type Output = Static<typeof Output>;

export const Command = Type.Object({
  ...Summary.properties,
  record: Type.Unknown({ description: "The record that `outkeep log` made" }),
  output: Nullable(Output),
});

export const FoundFile = Type.Object({
  path: Text,
  sha256: Nullable(Text),
  size: Nullable(Type.Number()),
  change: Text,
  command: Summary,
});
export type FoundFile = Static<typeof FoundFile>;

const optional = (description: string) => Type.Optional(Type.String({ description, maxLength: 4096 }));

const PAGING = {
  cursor: optional("The `next` of the page before"),
  limit: Type.Integer({ minimum: 1, maximum: 1000, default: 50 }),
};

export const ListQuery = Type.Object({
  person: optional("The owner's name"),
  host: optional("The host's name"),
  status: Type.Optional(Type.String({ enum: ["ok", "failed", ""] })),
  from: optional("The earliest start, in ISO 8601"),
  to: optional("The latest start. A date alone takes in all of that day, in UTC"),
  q: optional("Whole words, all of which the command must have"),
  ...PAGING,
});
export type ListQuery = Static<typeof ListQuery>;

export const FileQuery = Type.Object({
  q: Type.String({ description: "A file's name or its start, a SHA-256 or its start, or an MD5", maxLength: 4096 }),
  ...PAGING,
});
export type FileQuery = Static<typeof FileQuery>;
