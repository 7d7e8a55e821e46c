import { attempt } from "../system";
import { flag, refuse, type Setting } from "./setting";

const isTeam = (value: unknown): boolean =>
  (typeof value === "string" || typeof value === "number") && /^[a-z0-9][a-z0-9._-]{0,38}$/.test(String(value));

/** True pushes privately, and a name pushes to that team. A project can turn it off, and has no other say. */
const push: Setting<boolean | string> = {
  fallback: false,
  parse: (value) =>
    attempt(() => flag(false).parse(value)) ??
    (isTeam(value) ? String(value) : refuse(value, "true, false or the name of a team")),
  narrow: (user, project) => project !== false && user,
};

/** The server itself is no setting: only `outkeep login` chooses it. */
export const sharingSettings = { push };
