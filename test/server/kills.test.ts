import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { killDuringPushes } from "../soak/server-kills.mjs";
import { killServers, newPlace } from "./plain.mjs";

test.each(["sqlite", "postgres"])(
  "on %s, a killed server loses and doubles nothing that it acknowledged",
  async (setup) => {
    const folder = mkdtempSync(join(tmpdir(), "outkeep-kills-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    onTestFinished(killServers);
    const place = await newPlace("kills", setup === "sqlite" ? { folder } : { url: inject("postgres") });
    expect((await killDuringPushes(place, { kills: 3, seed: 1 })).commands).toBeGreaterThan(0);
  },
);
