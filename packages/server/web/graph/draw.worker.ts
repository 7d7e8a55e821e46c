// Lays a picture out. That can take seconds, and its library is large, so it is apart from the page.
import { drawSvg, type Picture } from "@outkeep/core/browser";

addEventListener("message", ({ data }: MessageEvent<Picture>) => {
  try {
    postMessage(drawSvg(data));
  } catch (error) {
    // dagre follows a chain by recursion.
    if (!(error instanceof RangeError)) throw error;
    postMessage(null);
  }
});
