import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { renderSnippet, SHELL_NAMES } from "../src";

const templates = fileURLToPath(new URL("../shell", import.meta.url));
const render = (shell, more = {}) =>
  renderSnippet({ shell, templates, node: "/node", dist: "/dist", names: { res: "res" }, ...more });

test.each(SHELL_NAMES)("in %s one fingerprint follows the installation, and the other the choices", (shell) => {
  const [plain, moved, wrapping] = [{}, { dist: "/other" }, { wrap: ["make"] }].map((more) => render(shell, more));
  expect([moved.code === plain.code, moved.choices === plain.choices]).toEqual([false, true]);
  expect([wrapping.code === plain.code, wrapping.choices === plain.choices]).toEqual([true, false]);
});

test.each(SHELL_NAMES)("%s is not made to read comments at every start", (shell) => {
  expect(render(shell).text.match(/^ *#(?! shellcheck).*/gm)).toBeNull();
});
