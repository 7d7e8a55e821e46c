import {
  commandLineOf,
  EMPTY_SHA256,
  Hasher,
  type Lineage,
  type OnProgress,
  parseProvenance,
  realPath,
  statOf,
} from "../provenance";
import { type Check, field, isCount, isText, listOf, optional, orNull, shaped } from "../store";
import { attempt, OutkeepError, RAW_BYTE } from "../system";
import { maskText } from "../text";
import { patternsToSendWith } from "./mask-record";
import { connect, isName, isRefusal } from "./server";

export interface RemoteWhyOptions {
  forward?: boolean;
  depth?: number;
  onProgress?: OnProgress;
}

type Question = Record<string, string>;

const isServerId: Check = (value) => isText(value) && /^[0-9a-z]{10}-[a-z0-9._-]{1,39}$/.test(value);
const isFlag: Check = (value) => typeof value === "boolean";
const isPath: Check = (value) => isText(value) && /^\/[^\0]*$/.test(value);
const isHex: Check = (value) => isText(value) && /^[0-9a-f]+$/.test(value);

/** By the store's own checks, apart from the ids, to which a server adds the owner. */
export function isRecord(value: unknown): boolean {
  const id = "00000000aa";
  const record = { ...(value as object), id, capture: null, overlaps: [] };
  return (
    listOf(isText)(field(value, "overlaps")) && attempt(() => parseProvenance(JSON.stringify(record), id)) !== undefined
  );
}

const isFile = shaped({
  ...{ path: isPath, size: orNull(isCount), sha256: orNull(isHex), md5: optional(isHex), madeBy: orNull(isServerId) },
  ...{ candidates: optional(listOf(isServerId)), link: optional(isText), mode: optional(isCount) },
  ...{ madeAs: optional(isPath), renamedFrom: optional(isPath) },
  ...{ deletedBy: optional(isText), touchedBy: optional(isText), editedAfter: optional(isText) },
  alsoMadeBy: optional(isText),
});

function isLineage(value: unknown): boolean {
  const files = field(value, "files");
  if (!Array.isArray(files) || files.length === 0) return false;
  const arePlaces = listOf((place) => isCount(place) && place < files.length);
  const isLinked = shaped({
    ...{ id: isServerId, owner: isName, readsUnseen: optional(isFlag), ranIn: optional(isPath) },
    ...{ inputs: arePlaces, outputs: arePlaces, appendedTo: arePlaces, probable: optional(arePlaces) },
  });
  return shaped({
    direction: (direction) => direction === "backward" || direction === "forward",
    files: listOf(isFile),
    commands: listOf((command) => isLinked(command) && isRecord({ ...(command as object), files: [] })),
  })(value);
}

/** What to ask for a file or a checksum, the likeliest first. Of a file, only its checksum and its path are sent. */
async function questionsOf(dir: string, target: string, onProgress?: OnProgress): Promise<Question[]> {
  const path = realPath(target);
  const stat = statOf(path);
  if (stat === undefined) {
    const [, kind, sum] = /^(?:(sha256|md5):)?([0-9a-f]{8,64})$/.exec(target.toLowerCase()) ?? [];
    if (sum === undefined) throw new OutkeepError("NO_CAPTURE", `${target} is neither a file here nor a checksum`);
    if (sum === EMPTY_SHA256) throw new OutkeepError("NO_CAPTURE", "every empty file has that checksum");
    // 32 digits are an MD5, or the start of a SHA-256.
    const kinds = sum.length !== 32 ? ["sha256"] : kind ? [kind] : ["md5", "sha256"];
    return kinds.map((each) => ({ [each]: sum }));
  }
  if (!stat.isFile()) throw new OutkeepError("BAD_INPUT", `--remote is for a file, and ${target} is not a regular one`);
  if (stat.size === 0)
    throw new OutkeepError("NO_CAPTURE", `${target} is empty, and a server knows files by their content alone`);
  const sha256 = await new Hasher(dir).hash(path, stat, { onProgress });
  const isFit = !RAW_BYTE.test(path) && maskText(path, patternsToSendWith()).count === 0;
  return [{ sha256, ...(isFit && { path }) }];
}

/** A file's lineage among all the records that the user may see. Its paths are those of other machines. */
export async function fetchLineage(dir: string, target: string, options: RemoteWhyOptions): Promise<Lineage> {
  const { forward, depth, onProgress } = options;
  const limits = { ...(forward && { forward: "true" }), ...(depth !== undefined && { depth: String(depth) }) };
  const server = connect();
  const questions = await questionsOf(dir, target, onProgress);
  await server.limits();
  for (const question of questions) {
    try {
      const lineage = await server.get<Lineage>(
        `/lineage?${new URLSearchParams({ ...question, ...limits })}`,
        isLineage,
      );
      return {
        ...lineage,
        files: lineage.files.map((file) => ({ ...file, status: "unknown" })),
        commands: lineage.commands.map((command) => ({ ...command, line: commandLineOf(command) })),
        problems: [],
      };
    } catch (error) {
      if (isRefusal(error, 422) && /depth/.test(error.said ?? ""))
        throw new OutkeepError(
          "UNAVAILABLE",
          `the history of ${target} is too large for the server: use a lower --depth`,
        );
      if (!isRefusal(error, 404) || error.said === undefined) throw error;
    }
  }
  const hint = questions.some((each) => "md5" in each) ? ": files get an MD5 only with the setting md5 on" : "";
  throw new OutkeepError("NO_CAPTURE", `no command that you can see at ${server.url} made or used ${target}${hint}`);
}
