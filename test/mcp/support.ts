import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect } from "vitest";

/** The SDK's client on `outkeep mcp`. Every result is checked for its bound and for controls. */
export async function connect(box, { args = [], cwd = box.cwd } = {}) {
  const env = { ...box.env, OUTKEEP_TERMINAL: "assistant" };
  const transport = new StdioClientTransport({
    command: `${box.bin}/outkeep`,
    args: ["mcp", ...args],
    cwd,
    env,
    stderr: "pipe",
  });
  let stderr = "";
  transport.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const client = new Client({ name: "test", version: "1" });
  await client.connect(transport);
  box.defer(() => client.close());

  /** The text of a result. That of an error starts with "error: ". */
  async function call(name, given = {}) {
    const result = await client.callTool({ name, arguments: given });
    const [{ text }] = result.content;
    expect(Buffer.byteLength(JSON.stringify(result.content))).toBeLessThanOrEqual(8000);
    expect(text).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\p{Surrogate}]/u);
    return `${result.isError ? "error: " : ""}${text}`;
  }

  /** Every page, each asked for as the last line of the one before says. */
  async function pages(name, given = {}) {
    const texts = [await call(name, given)];
    const [, isAdded, next] = /(and)? (\{.*\})\]$/.exec(texts[0].split("\n").at(-1)) ?? [];
    return next ? [...texts, ...(await pages(name, { ...(isAdded && given), ...JSON.parse(next) }))] : texts;
  }

  return { client, call, pages, stderr: () => stderr };
}

/** What a page of `read` holds of the output. */
export const bodyOf = (page) => page.replace(/^.*?\[from line [^\]]*\]\n/s, "").replace(/\[[^\n]*$/, "");
