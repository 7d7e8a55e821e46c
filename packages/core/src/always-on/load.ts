/** The proxy needs node:net and node:tty, which no other command should load. */
export function loadProxy(): Promise<typeof import("./proxy")> {
  return import("./proxy");
}
