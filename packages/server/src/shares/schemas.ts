import { type Static, Type } from "@sinclair/typebox";
import { Name, Nullable } from "../http";

const Text = Type.String();
const Short = Type.String({ maxLength: 4096 });

export const Capture = Type.Object({
  command: Nullable(Type.String({ maxLength: 256 * 1024 })),
  cwd: Nullable(Short),
  host: Nullable(Short),
  start: Type.String({ format: "date-time" }),
  durationMs: Nullable(Type.Number({ minimum: 0 })),
  exitCode: Nullable(Type.Integer()),
  signal: Nullable(Short),
  notWhole: Nullable(Short),
});
export type Capture = Static<typeof Capture>;

export const NewShare = Type.Object({
  team: Nullable(Name),
  public: Type.Boolean(),
  expiresInSeconds: Nullable(Type.Number({ exclusiveMinimum: 0, maximum: 100 * 365 * 24 * 60 * 60 })),
  capture: Capture,
  text: Text,
});

export const Link = Type.Object({ id: Text, url: Text, expires: Nullable(Text) });

export const ListedShare = Type.Object({
  ...Link.properties,
  owner: Text,
  team: Nullable(Text),
  public: Type.Boolean(),
  created: Text,
  capture: Capture,
});

export const Share = Type.Object({ ...ListedShare.properties, text: Text });
