// A bundle of its own, so that only --brief parses it.
export { Brief } from "./brief";
