import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { logBox } from "./support";

/** Adds replays, which must leave all outside their folder as it was. */
export function replayBox({ confined = true } = {}) {
  const box = logBox();
  if (!confined) box.write(join(box.bin, "bwrap"), "#!/bin/sh\nexit 1\n");
  const outside = () =>
    readdirSync(box.root, { recursive: true })
      .filter((name) => !/^(again|home\/\.(local|cache)|tmp\/outkeep)/.test(name))
      .map((name) => `${name} ${statSync(join(box.root, name), { throwIfNoEntry: false })?.ctimeMs}`);
  async function replay(target, options = "--yes", folder = "../again") {
    const before = outside();
    const result = await box.sh(`rm -rf ../again*; outkeep replay ${target} --in '${folder}' ${options}`);
    expect(outside()).toEqual(before);
    return result;
  }
  return {
    ...box,
    replay,
    again: (path) => box.read(`../again/${path}`),
    wrote: () => existsSync(join(box.root, "again")),
  };
}
