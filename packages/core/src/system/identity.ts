import { homedir, hostname, userInfo } from "node:os";
import { attempt, NO_HOME } from "./errors";

export function userId(): number {
  return process.geteuid?.() ?? 0;
}

/** A container may run under a user id that has no name. */
export function userName(): string {
  return attempt(() => userInfo().username) ?? process.env.USER ?? String(userId());
}

export function hostName(): string {
  return hostname();
}

export function homeFolder(env: NodeJS.ProcessEnv = process.env): string {
  return env.HOME || attempt(homedir) || attempt(() => userInfo().homedir) || NO_HOME;
}

/** The current folder, even when it has been deleted. */
export function currentFolder(): string {
  return attempt(() => process.cwd()) ?? process.env.PWD ?? "/";
}

/** An XDG base folder. The specification has an empty or relative value ignored. */
export function xdgFolder(variable: string, underHome: string, env: NodeJS.ProcessEnv = process.env): string {
  const value = env[variable];
  return value?.startsWith("/") ? value : `${homeFolder(env)}/${underHome}`;
}

/** Text as a part of a file name that holds no dot or slash. */
export function fileSafe(text: string): string {
  return text.replace(/[^A-Za-z0-9_-]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}
