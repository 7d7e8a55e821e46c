import { badRequest, NAME_PATTERN } from "../http";

export function checkName(kind: "user" | "team", name: string): void {
  if (NAME_PATTERN.test(name)) return;
  const rule = "use up to 39 of a-z, 0-9, dot, hyphen and underscore, and start with a letter or a digit";
  throw badRequest(`${JSON.stringify(name)} cannot name a ${kind}: ${rule}`);
}
