import { expect, test } from "vitest";
import { client, onEachSetup } from "./support";

onEachSetup((server) => {
  test("add-user prints a token as its last word, which a running server takes", async () => {
    const { stdout } = await server.run("add-user", "ann", "--team", "lab");
    const ann = client(server.nextUrl, { authorization: `Bearer ${stdout.trim().split(" ").at(-1)}` });
    expect((await ann.get("/me")).body).toEqual({ name: "ann", admin: false, teams: ["lab"] });
    expect((await server.nobody.get("/me")).body.error.code).toBe("unauthorized");
    expect((await (await server.user()).get("/openapi.json")).body.paths).toHaveProperty(["/api/v1/me"]);
  });
});
