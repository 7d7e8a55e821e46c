// A bundle of its own, so that plain `res` does not parse it.
export { copy } from "./clipboard";
export { edit } from "./editor";
