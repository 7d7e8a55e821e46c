// The build puts this in place of the SDK's defaults for Node. Those bring Ajv, a quarter of the bundle, to check
// forms that this server never sends. The SDK's own small validator does the same work.

export { default as process } from "node:process";
export { CfWorkerJsonSchemaValidator as DefaultJsonSchemaValidator } from "@modelcontextprotocol/server/validators/cf-worker";
