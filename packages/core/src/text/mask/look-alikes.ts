import type { Value } from "./value";

// What follows `PASSWORD=` in scripts, code, templates and manuals, and is no password.

const anyOf = (...shapes: RegExp[]): RegExp => new RegExp(shapes.map(({ source }) => source).join("|"));

/** `$TOKEN`, `$1`, `$(cat file)`, `${TOKEN:-}`, `{{ token }}`, `%TOKEN%`, `%s`, `@TOKEN@`. Not `$uper5ecret`. */
const REFERENCE = anyOf(
  /^"?\$(?:[({]|(?:[A-Z_][A-Z\d_]*|[a-z_]+|[\d@*])(?:$|[/"'\\]))/,
  /^`|^\{\{|\$\{\w+[^${}]*\}|\$\(\w+[ )]/,
  /^(?:%\w+%|%[sq]|%\(\w+\)s|@\w+@|#?\{[\w.]*\})$/,
);

/** `<token>`, `[masked]`, `****`, `sk-xxxx`, `your-key-here`, and nothing at all. */
const PLACEHOLDER = anyOf(
  /^(?:<[\w .-]*>|<[a-z]+|\[[A-Za-z ]*\]|[^A-Za-z\d\x80-\xff]*|\xe2\x80\xa6)$/,
  /^(?:\w{1,6}[-_])?(?:x{3,}|X{3,}|\.{3}|\*{3,})$|^(?:[Yy]our|YOUR)[-_ ]/,
);

const SWITCH = /^(?:true|false|yes|no|on|off|null|nil|none|undefined|0|1)$/i;

/** A call, an index, a member, a comparison, or an item of a list with more to come. */
const EXPRESSION = anyOf(
  /^[A-Za-z_][\w.]*(?:[([](?:$|["'])|\(.*\)[,;]?$|\[.*\][,;]?$)/,
  /^(?:process|self|this|os)\.|^=/,
  /^(?:[A-Za-z_.]+|\d+|0x[\dA-Fa-f]+)[,;]$/,
);

/** All that a name in small letters may be given, since code assigns to such names all the time. */
const PLAIN = /^(?![A-Za-z_.]+$)[^\s"'`,;()[\]{}\\=]{1,512}={0,2}$/;

export function isLookAlike(name: string, { text: value, quote, endsWord }: Value): boolean {
  // As in "PASS=12 FAIL=0".
  const isCount = /^\d{1,3}$/.test(value) && !/passw/i.test(name);
  const isCode = (!quote && EXPRESSION.test(value)) || (isInSmallLetters(name) && !(endsWord && PLAIN.test(value)));
  // A shell expands nothing in single quotes, which is why a password with a dollar sign is put in them.
  const isReference = REFERENCE.test(value) && !(quote === "'" && /^\$[a-z]/.test(value));
  return isCount || isCode || isReference || PLACEHOLDER.test(value) || SWITCH.test(value);
}

/** `TF_VAR_db_password` does not count: it starts as only a variable of the environment would. */
export function isInSmallLetters(name: string): boolean {
  return /^[^A-Z]*[a-z]|^[A-Z][a-z]/.test(name);
}
