// Invitations, teams and users. All but the list of one's own teams is for administrators.
import { Type } from "@sinclair/typebox";
import { callerOf, Done, type Routes } from "../http";
import { invite } from "./invites";
import { addMember, addTeam, listTeams, removeMember, removeTeam } from "./teams";
import { changeUser, listUsers } from "./users";

// A name is checked where it is used, with a message that gives the rule in words.
const name = Type.String();
const names = Type.Array(name);
const flag = Type.Optional(Type.Boolean());
const Team = Type.Object({ name, members: names });
const User = Type.Object({ name, admin: Type.Boolean(), disabled: Type.Boolean(), teams: names });
const Invitation = Type.Object(
  { teams: Type.Optional(names), admin: flag, user: Type.Optional(name) },
  { additionalProperties: false },
);
const Link = Type.Object({ url: Type.String(), expires: Type.String() });
const Change = Type.Object({ admin: flag, disabled: flag }, { additionalProperties: false });

export const adminRoutes: Routes = (api, { db, baseUrl }) => {
  const config = { access: "admin" } as const;

  api.post(
    "/invites",
    {
      config,
      schema: {
        summary: "A link that makes an account, or sets a user's password",
        body: Invitation,
        response: { 200: Link },
      },
    },
    async (request) => invite(db, baseUrl(request), { ...request.body, createdBy: callerOf(request).id }),
  );

  api.get(
    "/teams",
    {
      schema: {
        summary: "The caller's teams; all, for an administrator",
        response: { 200: Type.Object({ teams: Type.Array(Team) }) },
      },
    },
    async (request) => {
      const { admin, teamIds } = callerOf(request);
      return { teams: await listTeams(db, admin ? undefined : teamIds) };
    },
  );

  api.post(
    "/teams",
    { config, schema: { summary: "Make a team", body: Type.Object({ name }), response: { 200: Team } } },
    async ({ body }) => {
      await addTeam(db, body.name);
      return { name: body.name, members: [] };
    },
  );

  api.delete(
    "/teams/:team",
    {
      config,
      schema: {
        summary: "Remove a team; what it saw turns private",
        params: Type.Object({ team: name }),
        response: Done,
      },
    },
    ({ params }) => removeTeam(db, params.team).then(() => ({})),
  );

  for (const [method, summary, change] of [
    ["PUT", "Add a member", addMember],
    ["DELETE", "Remove a member", removeMember],
  ] as const) {
    api.route({
      method,
      url: "/teams/:team/members/:user",
      config,
      schema: { summary, params: Type.Object({ team: name, user: name }), response: Done },
      handler: ({ params }) => change(db, params.team, params.user).then(() => ({})),
    });
  }

  api.get(
    "/users",
    { config, schema: { summary: "Every user", response: { 200: Type.Object({ users: Type.Array(User) }) } } },
    async () => ({ users: await listUsers(db) }),
  );

  api.patch(
    "/users/:user",
    {
      config,
      schema: {
        summary: "Promote, demote, disable or enable",
        params: Type.Object({ user: name }),
        body: Change,
        response: Done,
      },
    },
    ({ params, body }) => changeUser(db, params.user, body).then(() => ({})),
  );
};
