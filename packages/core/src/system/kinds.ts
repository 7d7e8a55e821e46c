import { OutkeepError, quoted } from "./errors";
import { didYouMean } from "./suggest";

/** The `typeof` answers that each option may have, with "|" between them. */
export type Kinds<Options> = Readonly<Record<keyof Options, string>>;

/** Refuses a misspelt option, or one of the wrong type, which a program without types would otherwise never learn. */
export function checkKinds(options: object, kinds: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(options)) {
    const wanted = Object.hasOwn(kinds, name) ? kinds[name]?.split("|") : undefined;
    if (value === undefined || wanted?.includes(typeof value)) continue;
    throw new OutkeepError(
      "BAD_INPUT",
      wanted === undefined
        ? `no option named ${quoted(name)}${didYouMean(name, Object.keys(kinds))}`
        : `${name} must be of type ${wanted.join(" or ")}, and is ${quoted(value)}`,
    );
  }
}
