// The Fastify application: the API's routes, the page, and what applies to every request.

export { buildApp } from "./build";
export { stopper } from "./stop";
