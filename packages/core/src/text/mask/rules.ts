import { assignedValue, valueSetByWords } from "./assignment";
import { before, exactly, literal, type Rule, run, type Step, secret, upToLast } from "./pattern";
import { NAME_LEADS } from "./secret-names";

const ALPHANUMERIC = /[A-Za-z0-9]/;
const WORD = /\w/;
const URL_SAFE = /[\w-]/;
const HEX = /[0-9a-f]/;
const BASE64 = /[A-Za-z0-9+/=]/;
const CREDENTIAL = /[\w.~+/=-]/;
const URL_USER = /[\w.~%+@!$&'()*,;=\x80-\xff-]/;
const URL_PASSWORD = /[\w.~%+@!$&'*=:;,()^{}|\x80-\xff-]/;
/** With characters that a URL should have encoded, and that people paste into one all the same. */
const RAW_URL_PASSWORD = /[!#-?A-~\x80-\xff]/;
const LONGEST = 8192;

/** Tells a random string from words joined by dashes or underscores. */
const looksRandom = (text: string) =>
  text.split(/[-_.]/).some((part) => part.length >= 8 && /[A-Za-z]\d+[A-Za-z]|[a-z][A-Z]{2}/.test(part)) ||
  /\d{8}/.test(text);
const notPlaceholder = (text: string) => !/^(\*+|x+|%s|\$[A-Z_]+|\$?\{.*\}|\$\(.*\))$/.test(text);
/** In `'http://host:80','amy@host'` the quotes end one string and begin the next. */
const isUrlPassword = (text: string) => notPlaceholder(text) && !/'[,:;+)].*'|^\d+'[,;)]/.test(text);
/** A port or a tag with a path after it, as in `host:8080/@amy`, is no password. */
const isRawUrlPassword = (text: string) =>
  isUrlPassword(text) &&
  /\d/.test(text) &&
  !/^(?:v?[\d.]*|[A-Z_]+|\$\w+|<\w+>)[/?#\\<)\]]|\$\{|^\/|\/$|\?\w+=/.test(text);
const notProse = (text: string) => !/^([A-Z]?[a-z_.-]+|[A-Z_]+)$/.test(text);

function tokens(leads: string, steps: Step[], options: Partial<Rule> = {}): Rule[] {
  return leads.split(" ").map((lead) => ({ lead, steps, ...options }));
}

function labels(leads: string, steps: Step[], options: Partial<Rule> = {}): Rule[] {
  return tokens(leads, steps, { labelled: true, ...options });
}

/** The shapes that are masked. Of two rules with one lead, the first that matches wins. */
export function createRules(): Rule[] {
  const assignment = run(/[ \t"'\\:=>]/, 1, 32);
  // A header's value may stand in a list or a pair, as Go, Python and pretty-printed JSON show it.
  const headerGap = run(/[ \t\r\n"'`\\:=>,[(]/, 1, 64);
  const urlUser = [run(URL_USER, 0, 128), literal(":"), secret];
  const space = run(/ /, 1, 4);
  const dot = literal(".");
  const wordStart = true;
  const random = { wordStart, accept: looksRandom };
  return [
    // GitHub, GitLab
    ...tokens("ghp_ gho_ ghu_ ghs_ ghr_", [run(ALPHANUMERIC, 36, 255)]),
    ...tokens("github_pat_", [run(WORD, 60, 255)]),
    ...tokens("glpat- gldt- glrt- glptt- glcbt- gloas-", [run(URL_SAFE, 20, 255), dot, run(/[\w.-]/, 9, 64)]),
    ...tokens("glpat- gldt- glrt- glptt- glcbt- gloas-", [run(URL_SAFE, 20, 255)]),
    // AWS
    ...tokens("AKIA ASIA", [exactly(/[A-Z0-9]/, 16)], { wordStart }),
    ...labels("secret_access_key secretaccesskey secret-access-key aws_secret_key", [
      assignment,
      secret,
      run(BASE64, 40, 128),
    ]),
    ...labels("aws_session_token sessiontoken", [assignment, secret, run(BASE64, 100, LONGEST)]),
    // Slack, Stripe
    ...tokens("xoxa- xoxb- xoxc- xoxe- xoxp- xoxr- xoxs- xapp-", [run(/\d/, 1, 20), run(URL_SAFE, 10, 255)]),
    ...labels("hooks.slack.com/services/", [secret, run(/[A-Za-z0-9/]/, 40, 128)]),
    ...tokens("sk_live_ sk_test_ rk_live_ rk_test_", [run(ALPHANUMERIC, 20, 255)], { wordStart }),
    ...tokens("whsec_", [run(BASE64, 32, 255)]),
    // npm, PyPI, RubyGems, Docker Hub
    ...tokens("npm_", [exactly(ALPHANUMERIC, 36)]),
    ...labels("_authtoken", [assignment, secret, run(CREDENTIAL, 20, LONGEST)], { accept: looksRandom }),
    ...tokens("pypi-AgE", [run(URL_SAFE, 50, LONGEST)]),
    ...tokens("rubygems_", [exactly(HEX, 48)]),
    ...tokens("dckr_pat_", [run(URL_SAFE, 27, 255)]),
    // Google
    ...tokens("AIza", [exactly(URL_SAFE, 35)], { wordStart }),
    ...tokens("GOCSPX-", [run(URL_SAFE, 28, 255)]),
    ...tokens("ya29.", [run(URL_SAFE, 0, 2), dot, run(URL_SAFE, 30, LONGEST)], { wordStart }),
    ...tokens("ya29.", [run(URL_SAFE, 30, LONGEST)], { wordStart }),
    // Anthropic, OpenAI, Hugging Face
    ...tokens("sk-ant- sk-proj- sk-svcacct- sk-admin-", [run(URL_SAFE, 32, 512)], { wordStart }),
    ...tokens("sk-", [run(ALPHANUMERIC, 32, 255)], { wordStart }),
    ...tokens("hf_", [exactly(ALPHANUMERIC, 34)], random),
    // DigitalOcean, SendGrid, Shopify, Vault, age
    ...tokens("dop_v1_ doo_v1_ dor_v1_", [exactly(HEX, 64)]),
    ...tokens("SG.", [exactly(URL_SAFE, 22), dot, exactly(URL_SAFE, 43)], { wordStart }),
    ...tokens("shpat_ shpss_ shpca_", [exactly(HEX, 32)]),
    ...tokens("hvs.", [run(URL_SAFE, 24, 512)], random),
    ...tokens("AGE-SECRET-KEY-1", [exactly(/[A-Z0-9]/, 58)]),
    // outkeep's own server
    ...tokens("outkeep_", [exactly(HEX, 48)]),
    // JSON Web Tokens
    ...tokens("eyJ", [run(URL_SAFE, 10, LONGEST), dot, run(URL_SAFE, 3, 2 * LONGEST), dot, run(URL_SAFE, 0, 2048)], {
      wordStart,
    }),
    // HTTP credentials
    ...["bearer", "basic", "token"].flatMap((scheme) =>
      labels("authorization", [headerGap, literal(scheme, true), space, secret, run(CREDENTIAL, 8, LONGEST)], {
        accept: notProse,
      }),
    ),
    ...labels("bearer", [space, secret, run(CREDENTIAL, 20, LONGEST)], random),
    ...labels("://", [...urlUser, upToLast("@", URL_PASSWORD, 2048)], { accept: isUrlPassword }),
    ...labels("://", [...urlUser, run(RAW_URL_PASSWORD, 6, 64), before("@")], { accept: isRawUrlPassword }),
    // Variables of the environment
    ...labels(NAME_LEADS, [assignedValue]),
    ...tokens("setenv", [space, valueSetByWords], { wordStart }),
    { lead: "set ", steps: [before("-"), valueSetByWords], wordStart },
    // PEM, OpenSSH and PGP private keys
    {
      lead: "-BEGIN ",
      steps: [run(/[A-Z0-9 ]/, 11, 48), literal("-----")],
      accept: (text) => /PRIVATE KEY( BLOCK)?-----$/.test(text),
      opensKey: true,
    },
  ];
}
