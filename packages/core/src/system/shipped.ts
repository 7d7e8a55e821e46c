import { join } from "node:path";

/** A file that the build puts beside the bins. A lazily loaded bundle is one folder further down. */
export function shippedFile(...names: string[]): string {
  // A bundler that turns the library into CommonJS leaves `import.meta` empty. Nothing is under /dev/null.
  const here: string | undefined = import.meta.dirname;
  return join((here ?? "/dev/null").replace(/\/lazy$/, ""), ...names);
}
