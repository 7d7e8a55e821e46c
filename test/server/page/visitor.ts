// Someone at the page, in Chromium. Whatever a test does, the page must stay within its policy and its origin.
import { execFileSync } from "node:child_process";
import axeCore from "axe-core";
import { type Browser, chromium, type Locator } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { codeIn, PASSWORD } from "../browser";
import type { Server } from "../support";

/** A browser trusts loopback as it does HTTPS. Under this name the page gets only what plain HTTP allows. */
const HOST = "outkeep.test";
const DESK = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 667 };

export const launch = () =>
  chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", `--host-resolver-rules=MAP ${HOST} 127.0.0.1, MAP * ~NOTFOUND`],
  });

/** Gives a user the tests' password, and returns a session's cookie. */
export async function sessionOf(server: Server, admin: { post: Server["nobody"]["post"] }, name: string) {
  const code = codeIn((await admin.post("/invites", { user: name })).body.url);
  const { headers } = await server.nobody.post("/join", { code, name, password: PASSWORD });
  return headers.getSetCookie()[0].split(";")[0];
}

export async function visitor(browser: Browser, server: Server, cookie?: string) {
  const origin = server.url.replace("127.0.0.1", HOST);
  const context = await browser.newContext({
    baseURL: origin,
    viewport: DESK,
    locale: "en-GB",
    timezoneId: "Asia/Tokyo",
  });
  if (cookie) await context.addCookies([{ name: cookie.split("=")[0], value: cookie.split("=")[1], url: origin }]);
  const page = await context.newPage();
  const faults: string[] = [];
  const requests: { method: string; url: string; body: string | null }[] = [];
  context.on("request", (request) => {
    requests.push({ method: request.method(), url: request.url().replace(origin, ""), body: request.postData() });
    if (new URL(request.url()).origin !== origin) faults.push(`a request to ${request.url()}`);
  });
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "confirm") faults.push(`an alert: ${dialog.message()}`);
    return dialog.accept();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const main = page.locator("main");
  const settled = async () => {
    await page.locator("h1").waitFor();
    await expect.poll(() => page.locator(".waiting").count()).toBe(0);
  };
  const sees = (text: string | RegExp) => expect.poll(() => main.innerText()).toMatch(text);
  return {
    page,
    origin,
    requests,
    sees,
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    link: (name: string) => page.getByRole("link", { name, exact: true }).first(),
    field: (name: string) => page.getByLabel(name, { exact: true }),
    isAt: (path: string | RegExp) => expect.poll(() => page.url().replace(origin, "")).toMatch(path),
    lines: () => page.locator(".line").allInnerTexts(),
    focused: () => page.evaluate(() => `${document.activeElement.tagName} ${document.activeElement.textContent}`),
    async open(path: string) {
      await page.goto(path);
      await settled();
    },
    /** Presses Tab until something has the focus. */
    async tabTo(target: Locator) {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((it) => it === document.activeElement)); presses++) {
        expect(presses, `Tab does not reach ${target}`).toBeLessThan(60);
        await page.keyboard.press("Tab");
      }
    },
    /** Checks the view as it is now: dark on a phone, then light on a desk. */
    async audit(title: string) {
      await expect.poll(() => page.title()).toBe(`${title} · outkeep`);
      await settled();
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axeCore.source);
      for (const [colorScheme, size] of [["dark", PHONE] as const, ["light", DESK] as const]) {
        await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(size)]);
        const found = await page.evaluate(async () => {
          const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"] });
          const { scrollWidth, clientWidth } = document.documentElement;
          return [
            ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
            ...(scrollWidth > clientWidth ? ["it scrolls sideways"] : []),
            ...[...document.querySelectorAll("body :is(img, script, iframe)")].map((it) => `injected: ${it.outerHTML}`),
          ];
        });
        expect(found, `${title}, ${colorScheme}`).toEqual([]);
        if (process.env.OUTKEEP_SCREENSHOTS) {
          const name = `${title.replace(/\W+/g, "-").slice(0, 30)}-${requests.length}-${colorScheme}.png`;
          await page.screenshot({ path: `${process.env.OUTKEEP_SCREENSHOTS}/${name}`, fullPage: true });
        }
      }
    },
  };
}
