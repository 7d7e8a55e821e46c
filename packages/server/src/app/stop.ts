import type { FastifyInstance } from "fastify";

const GRACE_MS = 10_000;

/**
 * Gives a function that stops the app once the requests under way are answered. Fastify alone would also wait for
 * connections that a browser has opened in advance, and for a client that never finishes.
 */
export function stopper(app: FastifyInstance): () => Promise<void> {
  let underWay = 0;
  app.server.on("request", (_, response) => {
    underWay++;
    response.once("close", () => underWay--);
  });
  return async () => {
    const deadline = Date.now() + GRACE_MS;
    const timer = setInterval(() => {
      if (underWay === 0 || Date.now() > deadline) app.server.closeAllConnections();
    }, 20);
    await app.close().finally(() => clearInterval(timer));
  };
}
