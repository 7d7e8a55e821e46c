import { generateKeyPairSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Masker, maskText } from "../../src/text/masker";
import { chunkSizes, feed, mixOf, mostHeld } from "./streaming";

// Every secret here is put together at run time, so that secret scanners find nothing in this file.
const fill = (length: number, unit = "aB3dE6gH9") => unit.repeat(length).slice(0, length);
const fake = (lead: string, length: number, unit?: string) => lead + fill(length, unit);
const armour = (edge: string, kind: string) => `-----${edge} ${kind}-----`;

const GITHUB = fake("ghp_", 36);
const TOKENS = [
  GITHUB,
  fake("github_pat_", 82),
  fake("glpat-", 20),
  `${fake("glpat-", 27)}.01.${fill(9)}`,
  fake("AKIA", 16, "Q7"),
  fake("xoxb-1234-5678-", 24),
  fake("sk_live_", 24),
  fake("whsec_", 32),
  fake("npm_", 36),
  fake("pypi-AgE", 90),
  fake("rubygems_", 48, "a1"),
  fake("dckr_pat_", 27),
  fake("AIza", 35),
  fake("GOCSPX-", 28),
  fake("ya29.", 80),
  fake("ya29.c.", 80),
  fake("sk-", 48),
  fake("sk-proj-", 120),
  fake("sk-ant-api03-", 95),
  fake("hf_", 34),
  fake("dop_v1_", 64, "a1"),
  `${fake("SG.", 22)}.${fill(43)}`,
  fake("shpat_", 32, "a1"),
  fake("hvs.", 24),
  fake("outkeep_", 48, "a1"),
  fake("AGE-SECRET-KEY-1", 58, "Q7"),
  `${fake("eyJ", 17)}.${fake("eyJ", 40)}.${fill(43)}`,
];
const LABELLED: [before: string, secret: string, after: string][] = [
  ["AWS_SECRET_ACCESS_KEY=", fill(40, "aB3/"), "\n"],
  ['"SecretAccessKey": "', fill(40), '",'],
  ["aws_session_token = ", fill(300), ""],
  ["> Authorization: Bearer ", fill(12), "\r\n"],
  ['{"authorization":"Basic ', "dXNlcjpwdw==", '"}'],
  ["got bearer ", fill(30), " back"],
  ["//registry.example/:_authToken=", fill(36), ""],
  ["https://hooks.slack.com/services/", fill(44, "T0A/b"), ""],
  ["postgres://app:", "hunter2", "@db.example:5432/app"],
  ["redis://:", "p@ss:w0rd", "@cache.example"],
];
const HARMLESS = [
  `task-${fill(40)} sk-learn-is-a-library-with-a-rather-long-name npm_config_registry`,
  `MKL${fake("AKIA", 16, "LV")} ${fake("ASIA", 30, "LV")} ghp_short hf_hub_download`,
  "http://localhost:3000/@scope/name https://example.com:8080?to=a@b.example ssh://git@host.example:22/x",
  "https://user:${TOKEN}@host.example https://user:****@host.example https://user:[masked]@host.example",
  "Authorization: Bearer $TOKEN, Authorization: Basic authentication, the bearer responsibilities_are_listed",
  `${armour("BEGIN", "CERTIFICATE")}\n${fill(64)}\n${armour("END", "CERTIFICATE")}\n`,
  `${fake("eyJ", 60)}== is only base64`,
];

const KEY = generateKeyPairSync("ec", { namedCurve: "P-256" })
  .privateKey.export({ type: "pkcs8", format: "pem" })
  .toString();
const [HEADER = "", ...KEY_LINES] = KEY.trimEnd().split("\n");
const MASKED_KEY = KEY.replace(/^[^-\n]+$/gm, "[masked]");

describe("tokens", () => {
  test.each(TOKENS)("masks shape %#", (token) => {
    expect(maskText(`é=${token} and "${token}"`)).toEqual({ text: 'é=[masked] and "[masked]"', count: 2 });
    expect(maskText(token)).toEqual({ text: "[masked]", count: 1 });
  });

  test.each(LABELLED)("masks what follows %j", (before, secret, after) => {
    expect(maskText(before + secret + after)).toEqual({ text: `${before}[masked]${after}`, count: 1 });
  });

  test.each(HARMLESS)("leaves look-alike %# alone", (text) => {
    expect(maskText(text)).toEqual({ text, count: 0 });
  });

  test.each(["\x1b[2J", "\x1b[32m", "\\n", "%3D"])("finds the start of a word after %j", (before) => {
    expect(maskText(before + fake("sk-", 48)).text).toBe(`${before}[masked]`);
  });

  test("sees through colour at every place, and keeps the colour", () => {
    for (const colour of ["\x1b[01;31m\x1b[K", "\x1b(B\x1b[m"]) {
      for (const token of TOKENS) {
        for (let at = 1; at < token.length; at++) {
          const before = " ".repeat(at % 3);
          const input = Buffer.from(`${before}${token.slice(0, at)}${colour}${token.slice(at)}\n`);
          const output = feed(new Masker(), input, at < 5 ? [at, 1000] : undefined);
          expect(output.toString()).toBe(`${before}[masked]${colour}\n`);
        }
      }
    }
  });

  test("holds back only what may begin a secret", () => {
    const masker = new Masker();
    const push = (text: string) => masker.push(Buffer.from(text)).toString();
    expect(push("Continue? ")).toBe("Continue? ");
    expect(push("token: ghp_abc")).toBe("token: ");
    expect(push("\n")).toBe("ghp_abc\n");
  });
});

describe("private keys", () => {
  const layouts: Record<string, (key: string) => string> = {
    "as a file": (key) => key,
    "on a terminal": (key) => key.replaceAll("\n", "\r\n"),
    "in JSON": (key) => JSON.stringify({ key, next: "kept" }),
    "in JSON with CRLF": (key) => JSON.stringify(key.replaceAll("\n", "\r\n")),
    "in YAML": (key) => key.replace(/^/gm, "    "),
    "in a diff": (key) => key.replace(/^.+/gm, "\x1b[31m-$&\x1b[m"),
    "from grep": (key) => key.replace(/^.+/gm, "id.pem-$&").replaceAll("PRIVATE", "\x1b[31m\x1b[KPRIVATE\x1b[m\x1b[K"),
    "in source code": (key) => key.replace(/^.+/gm, '  "$&\\n" +'),
  };

  test.each(Object.entries(layouts))("masks a key %s", (_name, layout) => {
    expect(maskText(`${layout(KEY)}after\n`)).toEqual({ text: `${layout(MASKED_KEY)}after\n`, count: 1 });
  });

  test("masks a key on one line", () => {
    const { text } = maskText(`${KEY.replaceAll("\n", " ")}${GITHUB}`);
    expect(text).toBe(`${HEADER} [masked] ${KEY_LINES.at(-1)} [masked]`);
  });

  test.each([
    ["OPENSSH PRIVATE KEY", "", ""],
    ["RSA PRIVATE KEY", "Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00FF\n\n", ""],
    ["PGP PRIVATE KEY BLOCK", "Comment: a key\n\n", "=aB3d\n"],
  ])("masks the short last line of %s", (kind, headers, checksum) => {
    const key = (body: string) => `${armour("BEGIN", kind)}\n${headers}${body}${armour("END", kind)}\n`;
    const body = `${fill(70)}\naB==\n${checksum}`;
    expect(maskText(key(body))).toEqual({ text: key(body.replace(/.+/g, "[masked]")), count: 1 });
  });

  test("a header without a footer swallows nothing else", () => {
    const rest = `done\ncommit ${fill(40, "a1")}\n${fill(64)}\n`;
    expect(maskText(`${HEADER}\n${rest}`)).toEqual({ text: `${HEADER}\n${rest}`, count: 0 });
    expect(maskText(`${HEADER}\n${KEY_LINES[0]}\n${rest}`).text).toBe(`${HEADER}\n[masked]\n${rest}`);
    expect(maskText(`${HEADER}\n${fake("AKIA", 16, "Q7")}\n`).text).toBe(`${HEADER}\n[masked]\n`);
  });
});

describe("any input", () => {
  const whole = fc.constantFrom(...TOKENS, ...LABELLED.map((parts) => parts.join("")), KEY, HEADER, ...KEY_LINES);
  const part = fc.tuple(whole, fc.nat(60)).map(([text, length]) => text.slice(0, length));
  const glue = fc.constantFrom("\n", " ", "a", "\x1b[1m", "\x1b[", "\x1b(B", "\\n");

  test("gives the same result in any chunking", () => {
    fc.assert(
      fc.property(mixOf(whole, part, glue), chunkSizes, (input, sizes) => {
        const [chunked, single] = [new Masker(), new Masker()];
        expect(feed(chunked, input, sizes).toString("latin1")).toBe(feed(single, input).toString("latin1"));
        expect(chunked.count).toBe(single.count);
      }),
    );
  });

  test("gives the same result in any chunking after long false starts", () => {
    const long = fc.constantFrom("-eyJ".repeat(200), "_authToken=".repeat(40), fake(" eyJ", 700), "\x1b[m".repeat(200));
    fc.assert(
      fc.property(fc.array(fc.oneof(long, whole, glue)), chunkSizes, (pieces, sizes) => {
        const input = Buffer.from(pieces.join(""));
        expect(feed(new Masker(), input, sizes).toString()).toBe(feed(new Masker(), input).toString());
      }),
    );
  });

  test("a token is masked whatever line came before it", () => {
    fc.assert(
      fc.property(mixOf(whole, part, glue), fc.constantFrom(...TOKENS), chunkSizes, (before, token, sizes) => {
        const output = feed(new Masker(), Buffer.concat([before, Buffer.from(`\n${token}\n`)]), sizes).toString();
        expect(output).toMatch(/\[masked\][^\n]*\n$/);
      }),
    );
  });

  test("a long false start does not hide the secret at its end", () => {
    const before = `${"_authToken=".repeat(40)}"`;
    expect(maskText(`${before}${fill(36)}"`).text).toBe(`${before}[masked]"`);
  });

  // Work that grew with the square of the input would take these far past the deadline.
  test.each([
    ["-eyJ".repeat(2 ** 21), 65_536],
    ["_authToken=".repeat(2 ** 20), 65_536],
    [`${HEADER}\n${"\\".repeat(8000)}x\n`.repeat(50), 65_536],
    [`ghp_${"\x1b[m".repeat(10_000)} `.repeat(20), 3],
  ])("gets through endless false start %#", (text, size) => {
    const input = Buffer.from(text);
    expect(feed(new Masker(), input, [size]).equals(input)).toBe(true);
  });

  test("passes bytes without secrets unchanged", () => {
    fc.assert(
      fc.property(fc.uint8Array({ size: "large" }), chunkSizes, (bytes, sizes) => {
        expect(feed(new Masker(), Buffer.from(bytes), sizes).equals(bytes)).toBe(true);
      }),
    );
  });

  test.each([
    ["ghp_", "a"],
    ["ghp_", "\x1b[m"],
    ["g\x1b[", "1"],
    ["eyJ", "a"],
    ["", "-eyJ"],
    ["https://a:", "b"],
    [HEADER, "A"],
    [HEADER, "\n"],
    ["", HEADER],
  ])("holds at most 40 KiB of endless input %#", (opening, unit) => {
    expect(mostHeld(new Masker(), opening, unit)).toBeLessThanOrEqual(40 * 1024);
  });
});
