/** Where a warning goes when the program gave no `onWarning`. */
export function warnOnStderr(message: string): void {
  process.stderr.write(`outkeep: ${message}\n`);
}
