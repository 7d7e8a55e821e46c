import fc from "fast-check";
import { expect, test } from "vitest";
import { maskedJson, maskFor } from "../../src/notify/secrets";
import { textOf } from "../fuzz";
import { capped } from "../provenance/capped";

const mask = maskFor({ DEPLOY_TOKEN: "s3cr3t-value", SHORT_TOKEN: "on", OLDPWD: "/home/me" });

test.each([
  ["PGPASSWORD=abc psql", "PGPASSWORD=[masked] psql"],
  ["x --api-key='a b' --token abc -v", "x --api-key=[masked] --token [masked] -v"],
  ['{"client_secret": "a b", "n": 1}', '{"client_secret": [masked], "n": 1}'],
  ["using s3cr3t-value", "using [masked]"],
])("%s", (text, expected) => {
  expect([mask(text), mask(expected)]).toEqual([expected, expected]);
});

test.each(["wrong password for me", "x --password --verbose", "max_tokens=5", "on /home/me"])("%s stays", (text) => {
  expect(mask(text)).toBe(text);
});

test("a notice gets the masker's rules for variables, and the user's patterns", () => {
  expect(mask("SMTP_PASS=two words\n", "output")).toBe("SMTP_PASS=[masked]\n");
  expect(maskFor({ STRIPE_KEY: "k3Jd9sLq2" }, ["acme-\\d+"])("k3Jd9sLq2 acme-12")).toBe("[masked] [masked]");
});

test("in JSON, the argument after a label is masked", () => {
  expect(maskedJson({ argv: ["x", "--password", "a b", "c"] }, mask)).toBe(
    '{"argv":["x","--password","[masked]","c"]}',
  );
});

test("any text is masked in bounded time and memory", async () => {
  const masked = await capped("masked");
  const text = textOf(["-", "--", "password", "token", "=", ": ", " ", "'", '"', "a", "\n"]);
  await fc.assert(
    fc.asyncProperty(text, async (start) => !(await masked(`${start}\npassword=hunter2`)).includes("hunter2")),
    { endOnFailure: true },
  );
});
