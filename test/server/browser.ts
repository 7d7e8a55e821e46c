// What a browser does with an account, without the browser.
import { client, type Server } from "./support";

export const PASSWORD = "correct horse";

/** The code of the last link in a text. */
export const codeIn = (text: string) => text.match(/(?<=\/join#)\w+/g)?.at(-1);

/** A client with the cookie that an answer set, and the page's header. */
export const withCookie = (server: Server, answer: { headers: Headers }, headers: object = { "x-outkeep": "1" }) =>
  client(server.nextUrl, { cookie: answer.headers.getSetCookie()[0].split(";")[0], ...headers });

export const signIn = (server: Server, name: string, password = PASSWORD, headers?: Record<string, string>) =>
  server.nobody.post("/session", { name, password }, headers);
