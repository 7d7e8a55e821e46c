// The web page in Chromium, against the built server. OUTKEEP_SCREENSHOTS=FOLDER saves a picture of each view.
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { codeIn, PASSWORD, signIn } from "./browser";
import { captureOf, fillLab, HOSTILE, HOSTILE_SHOWN, LINES } from "./page/lab";
import { launch, sessionOf, visitor } from "./page/visitor";
import { push } from "./pushing";
import { made, record, sha256, used } from "./records.mjs";
import { client, type Server, startServer, type User } from "./support";

let browser: Browser;
let server: Server;
let admin: User;
let lab: Awaited<ReturnType<typeof fillLab>>;
let analysisCookie: string;

beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), startServer()]);
  admin = await server.user({ admin: true });
  lab = await fillLab(server);
  analysisCookie = await sessionOf(server, admin, "analysis");
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function newcomer() {
  const user = await server.user();
  return { user, ...(await visitor(browser, server, await sessionOf(server, admin, user.name))) };
}

test("the first administrator joins, manages teams and users, and invites a member", async ({ onTestFinished }) => {
  const fresh = await startServer();
  onTestFinished(fresh.stop);
  await expect.poll(() => codeIn(fresh.processes[0].printed.stdout)).toBeDefined();
  const firstLink = `/join#${codeIn(fresh.processes[0].printed.stdout)}`;
  const { page, open, audit, sees, button, link, field, focused } = await visitor(browser, fresh);
  async function joinAs(name: string, again = PASSWORD) {
    await field("Name").fill(name);
    await field("Password").fill(PASSWORD);
    await field("Password again").fill(again);
    await button("Join").click();
  }
  await open(firstLink);
  await sees("You will be an administrator");
  await joinAs("keeper", "another");
  await sees("The two passwords differ.");
  await audit("Join");
  await joinAs("keeper");
  await sees(/No commands yet.*outkeep login --allow-http http:\S+\noutkeep log .*\noutkeep push/s);
  await audit("Recent commands");

  await fresh.user({ name: "imaging" });
  await link("Teams").click();
  await field("Name of the team").fill("lab");
  await button("Make a team").click();
  await field("New member of lab").selectOption("imaging");
  await button("Add to lab").click();
  await sees("imaging is now in lab.");
  await button("Disable: imaging").click();
  await button("Enable: imaging").waitFor();
  expect(await focused()).toBe("DIV imaging is disabled.");
  await button("Demote: keeper").click();
  await expect.poll(() => page.getByRole("alert").innerText()).toMatch(/administrator/);
  await field("in lab").check();
  await button("Make an invitation").click();
  const invitation = await page.locator(".copyable code").innerText();
  await audit("Teams and users");
  await button("Remove imaging from lab").click();
  await sees("imaging is no longer in lab.");

  await button("Sign out").click();
  await button("Sign in").waitFor();
  await open(firstLink);
  await sees("This link does not work");
  await page.goto(invitation);
  await sees("Your teams: lab.");
  await joinAs("analysis");
  await sees("outkeep push --team lab");
  await link("Teams").click();
  await sees(/lab\s+analysis\s/);
  await audit("Your teams");
});

test("a keyboard alone signs in, comes to the URL asked for, walks the graph and downloads", async () => {
  const { page, open, audit, sees, button, link, field, tabTo, isAt, focused } = await visitor(browser, server);
  const { keyboard } = page;
  const asked = `/files/${sha256("s1.vcf")}?depth=1`;
  await open(asked);
  await tabTo(field("Name"));
  await keyboard.type("analysis");
  await keyboard.press("Tab");
  await keyboard.type(`${PASSWORD}!\n`);
  await page.getByRole("alert").waitFor();
  await audit("Sign in");
  await keyboard.press("Backspace");
  await keyboard.press("Enter");
  await sees(/1 command and 3 files.*s1\.bam \(has earlier steps/s);
  await isAt(asked);
  expect(await focused()).toBe("H1 How s1.vcf was made");

  await tabTo(link("s1.bam"));
  await keyboard.press("Enter");
  await expect.poll(focused).toBe("H1 How s1.bam was made");
  await tabTo(field("Depth"));
  await keyboard.press("ArrowUp");
  await sees(/2 commands and 4 files, without 1 installed file/);
  for (const [name, file, content] of [
    ["Download as a script", "remake.sh", /^#!.*fastp -i.*bwa mem/s],
    ["Download as PROV", "lineage.prov.json", /"wasGeneratedBy"/],
  ] as const) {
    await tabTo(button(name));
    const [download] = await Promise.all([page.waitForEvent("download"), keyboard.press("Enter")]);
    expect(download.suggestedFilename()).toBe(file);
    expect(readFileSync(await download.path(), "utf8")).toMatch(content);
  }

  await page.context().clearCookies();
  await tabTo(link("Shares"));
  await keyboard.press("Enter");
  await sees("Your session has ended");
  await isAt("/signin?next=%2Fshares");
});

test("recent commands are filtered and searched, and back and reload keep each view", async () => {
  const { page, open, audit, sees, button, link, field, lines, isAt, requests } = await visitor(
    browser,
    server,
    analysisCookie,
  );
  await open("/");
  expect(await lines()).toEqual(Object.values(LINES).reverse());
  await audit("Recent commands");
  await field("Person").selectOption("analysis");
  await field("Status").selectOption("ok");
  await button("Filter").click();
  await expect.poll(lines).toEqual([LINES.call]);
  await link("Clear").click();
  await field("Host").selectOption("sequencer");
  await button("Filter").click();
  await expect.poll(lines).toEqual([LINES.align, LINES.trim]);
  await page.goBack();
  await page.goBack();
  await expect.poll(lines).toEqual([LINES.call]);
  expect(await field("Host").inputValue()).toBe("");
  await page.reload();
  await expect.poll(lines).toEqual([LINES.call]);
  expect(await field("Person").inputValue()).toBe("analysis");
  // All ran on the first of June in UTC. In the browser's zone the last two ran on the second.
  await open("/?from=2025-06-02&to=2025-06-02");
  expect(await lines()).toEqual([LINES.plot, LINES.call]);
  await field("To").fill("2025-06-01");
  await button("Filter").click();
  await sees("No command fits");

  await link("Search").click();
  await audit("Search");
  for (const [words, found] of [
    ["samtools", [LINES.align]],
    [sha256("depth.pdf").slice(0, 10), ["/data/study/depth.pdf"]],
    ["plot.R", ["/data/study/plot.R", LINES.plot]],
  ] as const) {
    await page.getByRole("searchbox").fill(words);
    await button("Search").click();
    await isAt(`/search?q=${words}`);
    await expect.poll(lines).toEqual(found);
  }
  await audit("Search for plot.R");
  expect(requests.filter(({ url }) => url.includes("worker"))).toEqual([]);

  await page.context().setOffline(true);
  await link("Commands").click();
  await sees("The server cannot be reached.");
  await page.context().setOffline(false);
  await button("Try again").click();
  await sees(LINES.plot);
});

test("the drawing leads to files and commands across people, and a command shows its output in colour", async () => {
  const { page, open, audit, sees, button, link, isAt } = await visitor(browser, server, analysisCookie);
  const node = (text: string) => page.locator("svg .node", { has: page.locator(`title:text-is("${text}")`) });
  await open(`/files/${sha256("s1.vcf").slice(0, 12)}`);
  expect(await page.locator("svg .command title").allTextContents()).toEqual([LINES.trim, LINES.align, LINES.call]);
  await audit("How s1.vcf was made");
  const width = () => page.locator(".frame svg").getAttribute("width").then(Number);
  const before = await width();
  await button("Zoom in").click();
  expect(await width()).toBeGreaterThan(before);
  await node("s1.fastq.gz").click();
  await sees("This file is a source");
  await link("What was made from it").click();
  await node("depth.pdf").waitFor();
  await audit("What was made from s1.fastq.gz");

  await node(LINES.plot).click();
  await isAt(`/commands/${lab.ids.plot}`);
  await sees(/exit 1.*plot\.R.*depth\.pdf.*read 48211 variants.*20 KiB left out.*Error: no contig/s);
  const styles = await page
    .locator(".terminal span")
    .evaluateAll((spans) => spans.map((span) => [span.textContent, getComputedStyle(span).color]));
  expect(styles).toEqual([
    ["read", "rgb(143, 208, 122)"],
    ["Error:", "rgb(240, 113, 122)"],
  ]);
  await audit(LINES.plot);
  await open(`/commands/${lab.ids.align}`);
  await sees("Its output was not sent");
  expect(await button("Delete").count()).toBe(0);
});

test("a file is hashed in the browser and never sent, and a huge one can be given up", async () => {
  const { page, open, audit, sees, button, isAt, requests } = await visitor(browser, server, analysisCookie);
  await open("/tokens");
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["s1.bam"], "my-copy"));
    return transfer;
  });
  await page.dispatchEvent("h1", "dragover", { dataTransfer });
  await sees("Drop the file to look it up");
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await sees(/How s1\.bam was made.*my-copy.*bwa mem/s);

  const file = join(server.folder, "my-copy");
  const content = Buffer.alloc(20 * 2 ** 20 + 1, "several pieces");
  writeFileSync(file, content);
  await open("/search");
  await page.setInputFiles("input[type=file]", file);
  await isAt(`/files/${sha256(content)}`);
  await sees("No logged command made or used a file");
  await audit("How my-copy was made");

  truncateSync(file, 0);
  await page.goBack();
  await page.setInputFiles("input[type=file]", file);
  await sees("Every empty file has that checksum");

  truncateSync(file, 2 ** 36);
  await page.goBack();
  await page.setInputFiles("input[type=file]", file);
  await sees(/\d MiB of 64 GiB/);
  await button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await isAt(/^\/search$/);
  const sent = requests.filter(({ method, url, body }) => method !== "GET" || body !== null || url.includes("my-copy"));
  expect(sent).toEqual([]);
});

test("names, commands and output stay text, a long list has pages, and the owner deletes", async () => {
  const { user, page, open, audit, sees, button, link, lines, focused } = await newcomer();
  const name = HOSTILE.replace("/", "");
  const nasty = record(100, HOSTILE, [used("/work/in", "in"), made(`/work/${name}`, "nasty")], {
    ...{ host: HOSTILE, user: HOSTILE, notes: [HOSTILE], variables: { NAME: HOSTILE } },
    failedStages: [{ command: HOSTILE, exitCode: 1 }],
  });
  const output = { start: `\x1b[4m${HOSTILE}\n`, end: "", omittedBytes: 0 };
  await user.post("/commands", { team: null, commands: [{ record: nasty, output }] });
  await open("/");
  expect(await lines()).toEqual([HOSTILE_SHOWN]);
  await audit("Recent commands");
  await page.locator(".line").click();
  await sees(/Output\s+"><img src=x onerror=alert\(1\)><script>/);
  await audit(HOSTILE_SHOWN.slice(0, 88));
  await page.locator(".line").last().click();
  await audit(`How ${HOSTILE_SHOWN.replace("/", "")} was made`);
  expect(await page.locator("svg .command title").textContent()).toBe(HOSTILE_SHOWN);

  await push(user, null, ...Array.from({ length: 50 }, (_, at) => record(200 + at, `step ${at}`)));
  await link("Commands").click();
  await link("More commands").click();
  await expect.poll(lines).toEqual([HOSTILE_SHOWN]);
  expect(await focused()).toBe("H1 Recent commands");
  await page.locator(".line").click();
  await button("Delete").click();
  await sees("step 49");
  await open(`/commands/${nasty.id}-${user.name}`);
  await sees("There is no such command");
  await open("/files/zz");
  expect(await page.getByRole("alert").innerText()).toMatch(/sha256/i);
});

test("a public share needs no account, a team's asks for one, and the owner takes one back", async () => {
  const share = async (more: object) => {
    const asked = {
      team: null,
      public: true,
      expiresInSeconds: null,
      capture: captureOf("make"),
      text: "ok\n",
      ...more,
    };
    return `/s/${(await lab.analysis.post("/shares", asked)).body.id}`;
  };
  const partial = captureOf("make test", { notWhole: "it was still running" });
  const open = await share({ capture: partial, text: `\x1b[33mwarning\x1b[m ${HOSTILE}\n` });
  const long = await share({ capture: captureOf(null, { cwd: null, durationMs: null }), text: "x\n".repeat(5001) });
  const teams = await share({ team: "lab", public: false });
  const expired = await share({ expiresInSeconds: 0.001 });

  const stranger = await visitor(browser, server);
  await stranger.open(open);
  await stranger.sees(/anyone with the link.*not the whole output: it was still running.*warning "><img/s);
  await stranger.audit("Output of make test");
  await stranger.open(long);
  await stranger.button("Show 1 more line").click();
  await expect.poll(() => stranger.page.locator(".terminal").textContent()).toHaveLength(2 * 5001 - 1);
  await stranger.open(expired);
  await stranger.sees("It has expired");
  await stranger.open(teams);
  expect(await stranger.link("sign in to see it").getAttribute("href")).toBe(
    `/signin?next=${encodeURIComponent(teams)}`,
  );
  await stranger.audit("Shared output");

  const owner = await visitor(browser, server, analysisCookie);
  await owner.open("/shares");
  await owner.audit("Your shares");
  await owner.button("Delete make test").click();
  await expect.poll(owner.lines).toEqual(["make", "(piped output)"]);
  await owner.link("make").click();
  await owner.sees(/team lab.*ok/s);
});

test("a token is shown once and can be revoked, and the password can be changed", async () => {
  const { user, page, open, audit, sees, button, link, field } = await newcomer();
  await open("/shares");
  await sees("outkeep share 0");
  await link("Account").click();
  await field("Label").fill("<b>laptop</b>");
  await button("Make a token").click();
  await button("Copy the token").click();
  await sees("Copied");
  const [line, token] = await page.locator(".copyable code").allInnerTexts();
  expect(line).toMatch(/^outkeep login /);
  const withToken = client(server.nextUrl, { authorization: `Bearer ${token}` });
  expect((await withToken.get("/me")).body.name).toBe(user.name);
  await audit("Your account");
  await open("/tokens");
  expect(await page.content()).not.toContain(token);
  await button("Revoke <b>laptop</b>").click();
  await sees("is revoked");
  expect((await withToken.get("/me")).status).toBe(401);

  await field("Current password").fill("not the one");
  for (const label of ["New password", "New password again"]) await field(label).fill("battery staple");
  await button("Change the password").click();
  await page.getByRole("alert").waitFor();
  await field("Current password").fill(PASSWORD);
  await button("Change the password").click();
  await sees("Your password is changed.");
  expect((await signIn(server, user.name, "battery staple")).status).toBe(200);
});
