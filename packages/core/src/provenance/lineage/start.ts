// Where a walk starts when the question is a checksum.

import { OutkeepError } from "../../system";
import { EMPTY_SHA256 } from "../hash";
import { type FileEntry, inputsOf } from "../record";
import type { Query } from "../stored/keys";
import type { Start } from "./graph";
import type { Makers } from "./makers";

export const unknown = (message: string): OutkeepError => new OutkeepError("NO_CAPTURE", message);

/** The latest version that a command used, or else only touched or deleted. */
export function lastSeen(makers: Makers, query: Query, onlyUsed = false): FileEntry | undefined {
  const fits = ({ path, sha256 }: FileEntry): boolean =>
    path === (query.path ?? path) && sha256 === (query.sha256 ?? sha256);
  for (const record of makers.source.records("in", query)) return inputsOf(record).find(fits);
  for (const { entry } of onlyUsed ? [] : makers.deeds(query)) if (fits(entry)) return entry;
  return undefined;
}

export function sha256OfMd5({ source }: Makers, md5: string): string | undefined {
  for (const { files } of source.records("out", { md5 })) {
    const sha256 = files.find((entry) => entry.md5 === md5)?.sha256;
    if (sha256) return sha256;
  }
  return undefined;
}

export const unknownMd5 = (md5: string): OutkeepError =>
  unknown(`no logged file has the MD5 ${md5}: files get one only if they are logged with the setting md5 on`);

/** The latest command that made a content, or else a use of it. `path` chooses between equal contents. */
export function startAt(makers: Makers, sha256: string, path?: string): Start {
  if (sha256 === EMPTY_SHA256) throw unknown("every empty file has that checksum: ask by the file's name");
  const maker = (path === undefined ? undefined : makers.latestAt(path, sha256)) ?? makers.makerOf({ sha256, size: 1 });
  const version = maker?.entry ?? lastSeen(makers, { sha256 });
  if (version === undefined) throw unknown(`no logged command made or used a file with the SHA-256 ${sha256}`);
  return { version, maker };
}
