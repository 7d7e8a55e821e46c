import helmet from "@fastify/helmet";
import type { FastifyInstance } from "fastify";

const POLICY = {
  defaultSrc: ["'self'"],
  // The page hashes a dropped file in WebAssembly. This allows no eval of JavaScript.
  scriptSrc: ["'self'", "'wasm-unsafe-eval'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
  objectSrc: ["'none'"],
};

export async function addSecurityHeaders(app: FastifyInstance, isHttps: boolean): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: POLICY },
    // The other hosts under this one's name are not ours to bind to HTTPS.
    strictTransportSecurity: isHttps && { includeSubDomains: false },
    xFrameOptions: { action: "deny" },
  });
  app.addHook("onRequest", async (_, reply) => {
    // The page's own files replace the first. The second keeps a public share out of search engines.
    reply.headers({ "cache-control": "no-store", "x-robots-tag": "noindex" });
  });
}
