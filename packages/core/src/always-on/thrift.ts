import { keepHeapSmall, useOptimizer } from "../system";

/** A read this large means that a command prints faster than it is shown. */
const FULL_READ = 2 * 1024;
/** So many bytes in such reads, with no calm between them, are a flood. */
const FLOOD = 64 * 1024;
const CALM_MS = 1000;

/**
 * Keeps the proxy small. V8's optimizer costs it 10 MB over many short commands, and gains only on a flood of
 * output, so it works only then. Returns the function that is told the size of each read.
 */
export function beThrifty(): (bytes: number) => void {
  let calm: NodeJS.Timeout | undefined;
  let total = 0;
  const rest = (): void => {
    calm = undefined;
    total = 0;
    useOptimizer(false);
  };
  keepHeapSmall();
  rest();
  return (bytes) => {
    if (bytes < FULL_READ) return;
    if (total < FLOOD && total + bytes >= FLOOD) useOptimizer(true);
    total += bytes;
    calm = calm?.refresh() ?? setTimeout(rest, CALM_MS).unref();
  };
}
