interface Builtins {
  "node:child_process": typeof import("node:child_process");
  "node:crypto": typeof import("node:crypto");
  "node:diagnostics_channel": typeof import("node:diagnostics_channel");
  "node:module": typeof import("node:module");
  "node:net": typeof import("node:net");
  "node:stream": typeof import("node:stream");
  "node:string_decoder": typeof import("node:string_decoder");
  "node:tty": typeof import("node:tty");
  "node:vm": typeof import("node:vm");
  "node:zlib": typeof import("node:zlib");
}

/** One of Node's own modules, on first use. An import would load it at every start, which takes up to a fifth more. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return require(name);
}
