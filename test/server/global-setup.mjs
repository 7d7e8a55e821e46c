// Vitest runs this once, and only when a test of the server is among those asked for.
import { startPostgres } from "./postgres.mjs";

export default async function setup(project) {
  const cluster = await startPostgres();
  project.provide("postgres", cluster.url);
  return cluster.stop;
}
