import { loadLibrary } from "../../system";
import type * as Drawing from "./lazy";

/** The drawing of a picture, with the library that lays it out. */
export function loadDrawing(): typeof Drawing {
  return loadLibrary("drawing");
}
