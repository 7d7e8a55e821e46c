import { explainRemote, type Lineage, provOf, type RemoteQuestion, scriptOf } from "@outkeep/core/provenance";
import { encodeBytes, OutkeepError } from "@outkeep/core/system";
import { toSafeJson } from "@outkeep/core/text";
import { type Static, Type } from "@sinclair/typebox";
import { checksumsStartingWith, ownerOf, viewerOf, visibleIds } from "../commands";
import { ApiError, badRequest, callerOf, type Routes } from "../http";
import { DatabaseSource } from "./source";

const Question = Type.Object({
  sha256: Type.Optional(Type.String({ pattern: "^[0-9a-fA-F]{8,64}$", description: "A SHA-256, or its start" })),
  md5: Type.Optional(Type.String({ pattern: "^[0-9a-fA-F]{32}$" })),
  command: Type.Optional(Type.String({ maxLength: 100, description: "A command's id, to start from its files" })),
  path: Type.Optional(Type.String({ description: "Chooses between files of equal content" })),
  forward: Type.Boolean({ default: false, description: "What was made from it, instead of what it was made from" }),
  depth: Type.Optional(Type.Integer({ minimum: 1, description: "The most commands to follow in a row" })),
  format: Type.String({ enum: ["json", "sh", "prov"], default: "json" }),
});
type Question = Static<typeof Question>;

const SCHEMA = { summary: "The files and commands that lead to a file, or from it", querystring: Question };

async function subjectOf(
  { db, viewer }: DatabaseSource,
  { sha256, md5, command }: Question,
): Promise<RemoteQuestion["of"]> {
  if ([sha256, md5, command].filter((given) => given !== undefined).length !== 1) {
    throw badRequest("give one of sha256, md5 and command");
  }
  if (command !== undefined) return { command };
  if (md5 !== undefined) return { md5: md5.toLowerCase() };
  const start = sha256?.toLowerCase() ?? "";
  const [whole = start, other] = start.length === 64 ? [] : await checksumsStartingWith(db, viewer, start);
  if (other !== undefined) throw badRequest(`several checksums start with ${start}: give more of it`);
  return { sha256: whole };
}

async function lineageOf(source: DatabaseSource, question: Question): Promise<Lineage> {
  const { path, forward, depth } = question;
  const of = await subjectOf(source, question);
  const lineage = await explainRemote(source, { of, path, forward, depth }).catch((error: unknown) => {
    throw error instanceof OutkeepError && error.code === "NO_CAPTURE"
      ? new ApiError(404, "not_found", error.message)
      : error;
  });
  const seen = await visibleIds(
    source.db,
    source.viewer,
    lineage.commands.flatMap(({ overlaps }) => overlaps),
  );
  const commands = lineage.commands.map((command) => ({
    ...command,
    overlaps: command.overlaps.filter((id) => seen.has(id)),
    owner: ownerOf(command.id),
    team: source.teams.get(command.id) ?? null,
  }));
  return { ...lineage, commands, problems: [...source.problems] };
}

export const lineageRoutes: Routes = (api, { db }) => {
  api.get("/lineage", { schema: SCHEMA }, async (request, reply) => {
    const source = new DatabaseSource(db, await viewerOf(db, callerOf(request)));
    const lineage = await lineageOf(source, request.query);
    const download = (name: string, type: string, text: string) =>
      reply
        .type(type)
        .header("content-disposition", `attachment; filename="${name}"`)
        .send(Buffer.from(encodeBytes(text)));
    if (request.query.format === "json") return lineage;
    if (request.query.format === "prov") {
      // The owners' own patterns have masked the commands already, and the server's user has none.
      return download(
        "lineage.prov.json",
        "application/json",
        `${toSafeJson(provOf(lineage, ({ system }) => !system, []))}\n`,
      );
    }
    if (lineage.commands.length === 0) {
      throw new ApiError(
        404,
        "not_found",
        `no script: no logged command ${request.query.forward ? "used" : "made"} that file`,
      );
    }
    const script = await source.settle(() => scriptOf(lineage, { cwd: "/", all: false }, source));
    return download("remake.sh", "text/x-shellscript; charset=utf-8", script);
  });
};
