import { readFileSync, renameSync, rmSync } from "node:fs";
import { field, isText } from "../store";
import { attempt, ifPresent, OutkeepError, writePrivate, xdgFolder } from "../system";

/** The one server that this user is logged in to. Only `outkeep login` sets it, and no config file can. */
export interface Login {
  /** The origin and any path prefix, without a final slash. */
  url: string;
  user: string;
  token: string;
  /** The user has accepted plain HTTP to another machine. */
  allowHttp: boolean;
}

export function loginFile(): string {
  return `${xdgFolder("XDG_CONFIG_HOME", ".config")}/outkeep/login.json`;
}

/** Undefined when nobody is logged in. A damaged file throws. */
export function readLogin(): Login | undefined {
  const text = ifPresent(() => readFileSync(loginFile(), "utf8"));
  if (text === undefined) return undefined;
  const kept = attempt((): unknown => JSON.parse(text));
  const [url, user, token] = ["url", "user", "token"].map((key) => field(kept, key));
  if (isText(url) && isText(user) && isText(token))
    return { url, user, token, allowHttp: field(kept, "allowHttp") === true };
  throw new OutkeepError("DAMAGED", `${loginFile()} is damaged: run outkeep login URL again`);
}

/** By a rename, so that neither the mode of an older file nor a link in its place can show the token to others. */
export function saveLogin(login: Login): void {
  const scratch = `${loginFile()}.${process.pid}`;
  try {
    writePrivate(scratch, `${JSON.stringify(login)}\n`, "wx");
    renameSync(scratch, loginFile());
  } finally {
    attempt(() => rmSync(scratch, { force: true }));
  }
}

export function forgetLogin(): void {
  rmSync(loginFile(), { force: true });
}
