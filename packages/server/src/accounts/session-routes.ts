import { Type } from "@sinclair/typebox";
import { callerOf, type Routes } from "../http";

const Me = Type.Object({ name: Type.String(), admin: Type.Boolean(), teams: Type.Array(Type.String()) });

export const sessionRoutes: Routes = (api) => {
  api.get("/me", { schema: { summary: "Who the caller is", response: { 200: Me } } }, async (request) => {
    const { name, admin, teams } = callerOf(request);
    return { name, admin, teams: teams.map((team) => team.name) };
  });
};
