import { DRAWING_STYLE, type Picture } from "@outkeep/core/browser";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { Waiting } from "../parts/loaded";

/** Text is no longer legible below this, so a wider drawing scrolls unless it is asked to fit. */
const LEAST_FIRST_SCALE = 0.75;

const sheet = new CSSStyleSheet();
sheet.replaceSync(DRAWING_STYLE);
document.adoptedStyleSheets = [sheet];

function useMarkup(picture: Picture): { markup?: string; problem?: string } {
  const [state, setState] = useState({});
  useEffect(() => {
    setState({});
    const worker = new Worker("/assets/draw.worker.js");
    worker.addEventListener("error", () => setState({ problem: "The graph could not be drawn. Reload to try again." }));
    worker.addEventListener("message", ({ data }: MessageEvent<string | null>) =>
      setState(data === null ? { problem: "This is too much to draw. Choose a smaller depth." } : { markup: data }),
    );
    worker.postMessage(picture);
    return () => worker.terminate();
  }, [picture]);
  return state;
}

/** Scales the drawing about the middle of its frame. `choose` gets the present scale, and the one that would fit. */
function zoom(frame: HTMLElement | null, choose: (scales: { now: number; whole: number }) => number): void {
  const svg = frame?.querySelector("svg");
  if (!frame || !svg) return;
  const { width, height } = svg.viewBox.baseVal;
  const x = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
  const y = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
  const whole = Math.min(frame.clientWidth / width, frame.clientHeight / height, 1);
  const scale = Math.min(Math.max(choose({ now: svg.width.baseVal.value / width, whole }), whole), 2);
  svg.setAttribute("width", String(Math.floor(width * scale)));
  svg.setAttribute("height", String(Math.floor(height * scale)));
  frame.scrollTo(x * frame.scrollWidth - frame.clientWidth / 2, y * frame.scrollHeight - frame.clientHeight / 2);
}

/** Puts core's markup, in which all text is escaped, into the frame. */
function show(frame: HTMLElement, markup: string): void {
  frame.innerHTML = markup;
  // The list of steps has the same links, in an order that suits a keyboard and a screen reader.
  frame.firstElementChild?.setAttribute("aria-hidden", "true");
  for (const link of frame.querySelectorAll("a")) link.setAttribute("tabindex", "-1");
}

/** Fits the drawing as far as it stays legible, with the file that was asked about in sight. */
function settle(frame: HTMLElement): void {
  zoom(frame, ({ whole }) => Math.max(whole, LEAST_FIRST_SCALE));
  const [outer, asked] = [frame, frame.querySelector(".asked") ?? frame].map((each) => each.getBoundingClientRect());
  if (!outer || !asked) return;
  frame.scrollBy(asked.x - outer.x + (asked.width - outer.width) / 2, asked.y - outer.y - outer.height / 2);
}

export function Drawing({ picture }: { picture: Picture }) {
  const { route } = useLocation();
  const { markup, problem } = useMarkup(picture);
  const frame = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || !markup) return;
    show(element, markup);
    // A phone may be turned. Its height alone also changes with each scroll, as the address bar comes and goes.
    let width = 0;
    const fit = (): void => {
      if (width !== element.offsetWidth) settle(element);
      width = element.offsetWidth;
    };
    fit();
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, [markup]);

  // The router follows HTML's links alone.
  function follow(event: MouseEvent): void {
    const href = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    route(href);
  }

  if (problem) return <p class="notice warn">{problem}</p>;
  if (!markup) return <Waiting>Drawing… A large graph takes a while, and a smaller depth is quicker.</Waiting>;
  return (
    <div class="drawing card">
      {/* biome-ignore lint/a11y: it takes the focus to scroll by keys, and its clicks are those of links */}
      <section ref={frame} class="frame" tabIndex={0} aria-label="Drawing of the steps" onClick={follow} />
      <div class="drawing-foot">
        <p class="meta">Green: no known command made it. Dashed: a guess.</p>
        <button type="button" aria-label="Zoom out" onClick={() => zoom(frame.current, ({ now }) => now / 1.4)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" onClick={() => zoom(frame.current, ({ now }) => now * 1.4)}>
          +
        </button>
        <button type="button" onClick={() => zoom(frame.current, ({ whole }) => whole)}>
          Fit
        </button>
      </div>
    </div>
  );
}
