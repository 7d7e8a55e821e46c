import { Type } from "@sinclair/typebox";
import type { FastifyRequest } from "fastify";
import { callerOf, LIMITS, Name, Nullable, notFound, type Routes, tooLarge } from "../http";
import { facetsOf, listCommands } from "./list";
import { Command, FileQuery, FoundFile, ListQuery, Summary } from "./schemas";
import { searchFiles } from "./search";
import { checkSent } from "./sent";
import { readCommand } from "./summaries";
import { audienceFor, viewerOf } from "./visibility";
import { deleteCommand, storeCommands } from "./write";

const next = Nullable(Type.String());
const params = Type.Object({ id: Type.String() });
const Names = Type.Array(Type.String());

const PUSH = {
  summary: "Store logged commands. One that is known already only gets the team that is given",
  body: Type.Object({
    team: Nullable(Name),
    // They are checked one by one, so that a bad one does not hold up the others.
    commands: Type.Array(Type.Unknown({ description: "{record, output: {start, end, omittedBytes} or null}" })),
  }),
  response: {
    200: Type.Object({
      stored: Type.Integer(),
      known: Type.Integer(),
      refused: Type.Array(Type.Object({ id: Type.String(), reason: Type.String() })),
    }),
  },
};
const LIST = {
  summary: "Commands, the newest first",
  querystring: ListQuery,
  response: { 200: Type.Object({ commands: Type.Array(Summary), next }) },
};
const READ = { summary: "One command, with its record and output", params, response: { 200: Command } };
const FACETS = {
  summary: "The people and hosts of the commands that the caller sees",
  response: { 200: Type.Object({ people: Names, hosts: Names }) },
};
const SEARCH = {
  summary: "Files by name or checksum",
  querystring: FileQuery,
  response: { 200: Type.Object({ files: Type.Array(FoundFile), next }) },
};

export const commandRoutes: Routes = (api, { db }) => {
  const viewer = (request: FastifyRequest) => viewerOf(db, callerOf(request));

  api.post("/commands", { schema: PUSH }, async (request) => {
    const { team, commands } = request.body;
    if (commands.length > LIMITS.batchCommands) {
      throw tooLarge(`a batch can have at most ${LIMITS.batchCommands} commands, and this one has ${commands.length}`);
    }
    const caller = callerOf(request);
    const audience = audienceFor(caller, team);
    const checked = commands.map(checkSent);
    const good = checked.filter((each) => "record" in each);
    const stored = await storeCommands(db, caller, audience, good);
    return { stored, known: good.length - stored, refused: checked.filter((each) => "reason" in each) };
  });

  api.get("/commands", { schema: LIST }, async (request) => listCommands(db, await viewer(request), request.query));

  api.get("/commands/:id", { schema: READ }, async (request) => {
    const command = await readCommand(db, callerOf(request), request.params.id);
    if (command === undefined) throw notFound("command");
    return command;
  });

  api.delete("/commands/:id", { schema: { summary: "Delete one's own command", params } }, async (request, reply) => {
    if (!(await deleteCommand(db, callerOf(request), request.params.id))) throw notFound("command");
    return reply.code(204).send();
  });

  api.get("/facets", { schema: FACETS }, async (request) => facetsOf(db, await viewer(request)));

  api.get("/files", { schema: SEARCH }, async (request) => searchFiles(db, await viewer(request), request.query));
};
