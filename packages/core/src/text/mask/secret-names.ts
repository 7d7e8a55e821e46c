// Which names say that their value is secret. The masker and the notifiers share these.

/** Words that mean a secret wherever they end a name, as in `PGPASSWORD` and `--api-key`. For a regular expression. */
export const SECRET_WORD = "(?:pass(?:word|wd|phrase)|secret|token|(?:api|access|secret|private)[_-]?key)";

/** Every secret name holds one of these, in some case. The masker looks no closer at other text. */
export const NAME_LEADS = "pass secret token _pwd _pat credential _key apikey accesskey privatekey";

/** Short words count only as a whole part of a name: `BYPASS` and `OLDPWD` are no secrets. */
const SHORT_WORD = "(?:^|_|ssh|db)pass|_pwd|(?:app|auth|encryption|licen[cs]e|master|signing)_key";
const SURE = new RegExp(`(?:${SECRET_WORD}|${SHORT_WORD}|secret_key_base)(?:_?\\d+)?$`, "i");
const LIKELY = new RegExp(`(?:${SECRET_WORD}|${SHORT_WORD})_`, "i");
const VAGUE = /_key(?:_|$)|_pat$|credentials?$/i;
const PUBLIC = /(?:pub|public|publishable|gpg|cache)_key/i;
/** The last part of a name that tells something about a secret, as in `PASSWORD_FILE`. */
const DESCRIBES = new RegExp(
  `_(?:${[
    "file|path|dir|url|uri|endpoint|host|region|arn|ref|id|name|user|username|env|var|header|field|prefix|type",
    "command|cmd|helper|provider|backend|method|mode|algorithm|format|version|policy|re|regexp?|pattern|prompt|opts",
    "length|size|limit|ttl|timeout|lifetime|expiry|expires|expiration|in|at|issuer|audience|scope|address",
  ].join("|")})s?$`,
  "i",
);

/**
 * "sure" for a name that ends in a secret word (`DB_PASSWORD`). "maybe" when the value must settle it: the word
 * stands earlier (`DB_PASSWORD_PROD`), or is a vague one such as `KEY` (`STRIPE_KEY`, but also `SORT_KEY`).
 */
export function secrecyOf(name: string): "sure" | "maybe" | undefined {
  if (SURE.test(name)) return "sure";
  if (DESCRIBES.test(name)) return undefined;
  return LIKELY.test(name) || (VAGUE.test(name) && !PUBLIC.test(name)) ? "maybe" : undefined;
}

/** Whether a variable's value is to be taken for a secret. */
export function holdsSecret(name: string, value: string): boolean {
  const secrecy = secrecyOf(name);
  if (secrecy !== "maybe") return secrecy === "sure";
  const isPlace = /^(?:[~.]*\/[\w.-]+\/[\w./-]*$|\w+:\/\/)/.test(value);
  // Words and numbers, however they are joined, are settings: "user_id", "cache-v2", "3600s".
  const isWords = value
    .split(/[-_.:/ ,]/)
    .every((part) => /^(?:[a-z]*(?:[A-Z][a-z]+)*|[A-Z]*)\d{0,4}$|^\d+[a-z]?$/.test(part));
  return value.length >= 8 && !isPlace && !isWords && !value.includes("</");
}
