const waiting: (() => void)[] = [];
let isTaken = false;

function nextTurn(): void {
  const wake = waiting.shift();
  isTaken = wake !== undefined;
  if (wake === undefined) return;
  setImmediate(nextTurn);
  wake();
}

/**
 * Lets one caller go on in each turn of the event loop, so that the file work of many captures does not add up to one
 * long stall. Undefined when this turn is still free.
 */
export function ownTurn(): Promise<void> | undefined {
  if (isTaken) return new Promise((wake) => waiting.push(wake));
  isTaken = true;
  setImmediate(nextTurn);
  return undefined;
}
