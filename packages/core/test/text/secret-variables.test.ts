import fc from "fast-check";
import { expect, test } from "vitest";
import { Masker, maskText } from "../../src/text/masker";
import { chunkSizes, feed, mixOf, mostHeld } from "./streaming";

// In each case, what is between « and » is the secret.
const plain = (marked: string) => marked.replace(/[«»]/g, "");
const masked = (marked: string) => marked.replace(/«[^»]*»/g, "[masked]");
const inOutput = (text: string) => maskText(text, [], "output");

const OUTPUT = [
  "DB_PASSWORD=«c0rrect-h0rse»\nDB_HOST=db\n",
  "A=1\r\nPGPASSWORD=«two words; & 'more» \r\nB=2\r\n",
  "\ufeffAPI_TOKEN=«abc» # from the vault\n",
  "A=1\0SMTP_PASS=«abc»\0MYSQL_PWD=«abc»\0B=2\0",
  "declare -x JWT_SECRET=\"«a \\\" b»\"\nexport API_KEY='«$ecret»'\ntypeset -x X_TOKEN=$'«a\\'b»'\n",
  "export DB_PASSWORD=«'it'\\''s'» && make\n",
  'APP_SECRET="«one\ntwo»"\nB=2\n',
  'APP_SECRET=«"never closed»\nB=2\n',
  "SECRET_KEY_BASE=«abcdef»\nDB_PASSWORD_PROD=«c0rrect-h0rse»\nSTRIPE_KEY=«k3Jd9sLq2»\nAPI_KEY_2=«abc»\n",
  "ADMIN_PASSWORD=«$uper5ecret»\nROOT_PASSWORD=«123»\nA_PASSWORD=«<k3$(Jd»\nB_PASSWORD=«$2a$10$abc»\n",
  "GH_PAT=«abcd1234efgh»\nDB_CREDENTIALS=«amy:p4ss»\nEnvironment=DB_PASSWORD=«abc» B=2\n[A_TOKEN=«abc» B=2]\n",
  "db_password=«correct-horse»\nTF_VAR_db_password=«horse»\n",
  ".env:3:DB_PASSWORD=«abc»\n     4\tDB_PASSWORD=«abc»\n# DB_PASSWORD=«abc»\n+DB_PASSWORD=«abc»\n  - DB_PASSWORD=«abc»\n",
  '  "POSTGRES_PASSWORD=«a b»",\nweb-1 | API_TOKEN=«abc» PORT=80\n',
  "\x1b[?2004l\r\x1b]133;C\x07DB_\x1b[01;31m\x1b[KPASS\x1b[m\x1b[KWORD\x1b[36m=\x1b[32m«a b»\x1b[m\r\n",
  `${"x".repeat(300)} API_TOKEN=«abc» next\n`,
  "postgres://amy:«Zk3'x9Qw7Lp»@db.test/x mysql://o'neil:«a#b?9/c»@db.test",
  '{"Authorization":["Basic «YW15OnB3cHdwdw==»"]} map[Authorization:[Bearer «aB3dE6gH9»]]',
  '"Authorization": [\n    "Basic «YW15OnB3cHdwdw==»"\n]',
];

const COMMANDS = [
  "PGPASSWORD=«abc» psql -h db",
  "export API_TOKEN=«abc»; A=1 B_SECRET='«a b»' make|cat",
  'docker run -e DB_PASSWORD=«abc» -e "X_TOKEN=«a b»" --env=Y_TOKEN=«abc» image',
  "java -DDB_PASSWORD=«abc» -jar a.jar",
  "sh -c 'API_TOKEN=«abc» make'",
  "set -gx API_TOKEN «abc»; setenv DB_PASSWORD '«a b»'",
];

const MENTIONS = [
  '+const password = prompt("Password:");\n-  if (token === undefined) return;\n',
  'const API_TOKEN="abc";\nexports.SECRET=1;\nSECRET_KEY = "abc"\n',
  'connect(\n    password=password,\n    SECRET_KEY="dev",\n    BAD_TOKEN=0x10,\n)\ntoken=next_token\n',
  'log("DB_PASSWORD=" + value + " set"); log("with API_TOKEN=" + token);\n',
  'API_TOKEN=$1\nDB_PASSWORD="$(cat file)"\nX_TOKEN=${X_TOKEN:-}\nY_TOKEN={{ token }}\nZ_TOKEN=`cat file`\n',
  "API_TOKEN=read_token()\nSECRET=process.env.SECRET\nKEY_PASS=os.environ['A']\n",
  'DB_PASSWORD=\nA_TOKEN=""\nB_TOKEN=<your token>\nC_TOKEN=your-token-here\nD_TOKEN=****\nUSE_TOKEN=true\n',
  "PWD=/home/amy\nOLDPWD=/tmp\nSSH_ASKPASS=/bin/ask\nBYPASS=all\nMAX_TOKENS=4096\nPASS=12 FAIL=0\n",
  "PASSWORD_FILE=/run/secrets/db\nTOKEN_URL=https://a.test/t0k3n\nSORT_KEY=created_at\nPUBLIC_KEY=k3Jd9sLq2\n",
  "PASSWORD_RE=/^[a-z]+$/\nGOOGLE_APPLICATION_CREDENTIALS=/home/amy/k3y.json\n",
  "the TOKEN is read from API_TOKEN first\n",
  "['http://localhost:80','amy@a.test'] http://localhost:3000/a/b@1.2 docker://alpine:v3/x@sha256",
];

test.each(OUTPUT)("masks %j, once, in any chunking", (marked) => {
  const expected = masked(marked);
  expect(inOutput(plain(marked))).toEqual({ text: expected, count: marked.split("«").length - 1 });
  expect(feed(new Masker(), Buffer.from(plain(marked)), [1]).toString()).toBe(expected);
  expect(inOutput(expected).count).toBe(0);
});

test.each(COMMANDS)("masks one word of the command line %j", (marked) => {
  expect(maskText(plain(marked)).text).toBe(masked(marked));
});

test.each(MENTIONS)("leaves %j alone", (text) => {
  expect(inOutput(text)).toEqual({ text, count: 0 });
});

test.each(['"', ""])("a private key in a variable is masked to its end, after %j", (quote) => {
  const variable = (body: string) =>
    `PRIVATE_KEY=${quote}-----BEGIN ${"PRIVATE"} KEY-----\n${body}\n${body}\n-----END PRIVATE KEY-----${quote}\n`;
  expect(inOutput(variable("aB3d".repeat(16))).text).toBe(variable("[masked]"));
});

test("gives the same result in any chunking, with the user's patterns too", () => {
  const whole = fc.constantFrom(...[...OUTPUT, ...COMMANDS, ...MENTIONS].map(plain));
  const part = fc.tuple(whole, fc.nat(40)).map(([text, length]) => text.slice(0, length));
  const input = mixOf(whole, part, fc.constantFrom("\n", " ", '"', "'", "\\", "\x1b[1m", "\x1b["));
  fc.assert(
    fc.property(input, chunkSizes, fc.constantFrom([], ["^\\w+", "b.$"]), (bytes, sizes, patterns) => {
      expect(feed(new Masker(patterns), bytes, sizes).toString("latin1")).toBe(
        feed(new Masker(patterns), bytes).toString("latin1"),
      );
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["A_TOKEN=", "a"],
  ['A_TOKEN="', "a\n"],
  ["", " A_TOKEN=$A"],
])("holds a bounded part of %j and endless %j", (opening, unit) => {
  expect(mostHeld(new Masker(), opening, unit)).toBeLessThanOrEqual(40 * 1024);
  expect(mostHeld(new Masker(["x"]), opening, unit)).toBeLessThanOrEqual(72 * 1024);
});

test.each([
  [["acme-\\d+"], "é «acme-12» and «acme-3»\r\n"],
  [["(?i)^pin: \\d+$"], "«PIN: 12»\r\nno pin: 3\n«pin: 4»"],
  [["(?<=code )\\w+", "x*"], "code «abc» stays\n"],
  [["abc", "bcd"], "«abcd»e"],
  [["a\\sb"], "a\nb «a b»"],
  [["\\p{Script=Greek}+"], "a «αβγ»"],
])("the patterns %j mask %j", (patterns, marked) => {
  expect(maskText(plain(marked), patterns)).toEqual({ text: masked(marked), count: marked.split("«").length - 1 });
});

test("a pattern sees through colour, keeps other bytes, and is found anywhere in a very long line", () => {
  const mask = (text: string) =>
    feed(new Masker(["acme-\\d+"]), Buffer.from(text, "latin1"), [1000]).toString("latin1");
  expect(mask("\xff\x1b[1mac\x1b[31mme-1\x1b[m!")).toBe("\xff\x1b[1m[masked]\x1b[31m\x1b[m!");
  expect(mask("acme-12345 \xc3\xa9".repeat(9000))).toBe("[masked] \xc3\xa9".repeat(9000));
});
