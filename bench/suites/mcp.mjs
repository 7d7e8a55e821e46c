// The memory and time of outkeep mcp on a large capture. The SDK's cost to other commands shows in their start-up rows.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { logText } from "../log-text.mjs";

export default async function ({ space, report, quick }) {
  const [mebibytes, size] = quick ? [32, "32 MiB"] : [1024, "1 GiB"];
  writeFileSync(join(space.cwd, "log"), logText());
  for (const [what, source] of [
    ["log lines", `head -c ${mebibytes}M < <(while cat log; do :; done)`],
    ["one line", `head -c ${mebibytes}M /dev/zero | tr '\\0' x`],
  ]) {
    rmSync(space.store, { recursive: true, force: true });
    space.sh(`${source} | catch -q`);
    const transport = new StdioClientTransport({ command: "outkeep", args: ["mcp"], cwd: space.cwd, env: space.env });
    const client = new Client({ name: "bench", version: "1" });
    await client.connect(transport);
    const read = async () => (await client.callTool({ name: "read", arguments: { lines: "-1" } })).content[0].text;
    const start = performance.now();
    while ((await read()).includes("[time ran out"));
    report.figure(`MCP \`read\` of the last line of ${size} of ${what}`, (performance.now() - start) / 1000, "s");
    await client.callTool({ name: "search", arguments: { pattern: "needle" } });
    await client.callTool({ name: "search", arguments: { pattern: "(x+x+)+\\d", regex: true } });
    const [, peakKb] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${transport.pid}/status`, "utf8"));
    report.figure("  peak memory, with two searches after it", (peakKb * 1024) / 1e6, "MB", 120);
    await client.close();
  }
}
