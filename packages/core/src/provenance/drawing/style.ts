/** The colours and shapes of a drawing. Each kind of node differs in shape or line too, and not in colour alone. */
export const DRAWING_STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f5f6f8; --rule: #d3d7de; --text: #1b1f27; --dim: #565f6e;
  --edge: #7b8494; --command: #e6eefc; --command-line: #5b82c4; --source: #e7f5ea; --good: #2f7d46; --stale: #fdf1d6;
  --warn: #8a5a00; --failed: #fde6e6; --bad: #b42323; --chosen: #7a3fd1; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161b; --panel: #1c1f26; --rule: #363c48; --text: #e6e9ef; --dim: #a3acbb; --edge: #8791a3;
    --command: #1e2b45; --command-line: #6b93d8; --source: #17301f; --good: #63bd7e; --stale: #372b10; --warn: #e8bd5c;
    --failed: #401c1e; --bad: #f58b8b; --chosen: #c4a0ff; }
}
.edge { fill: none; stroke: var(--edge); stroke-width: 1.2; marker-end: url(#head); }
marker path { fill: var(--edge); }
.guess { stroke: var(--warn); stroke-dasharray: 5 4; }
.node rect { fill: var(--page); stroke: var(--edge); }
.node text { fill: var(--text); text-anchor: middle; white-space: pre; }
.node .mark { fill: var(--warn); font-size: 11px; }
.command rect { fill: var(--command); stroke: var(--command-line); }
.source rect { fill: var(--source); stroke: var(--good); }
.stale rect { fill: var(--stale); stroke: var(--warn); }
.failed rect { fill: var(--failed); stroke: var(--bad); }
.failed .mark { fill: var(--bad); }
.asked rect { stroke: var(--text); stroke-width: 2.5; }
.repeat rect { stroke-dasharray: 2 3; }
.node.chosen rect, .edge.chosen { stroke: var(--chosen); stroke-width: 3; }
.node.faded { opacity: .3; }
`;

/** The style sheet of the page around it. */
export const PAGE_STYLE = `
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 26rem;
  background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .4rem .6rem; align-items: center; padding: .5rem 1rem;
  border-bottom: 1px solid var(--rule); }
h1 { margin: 0 auto 0 0; font-size: 1rem; overflow-wrap: anywhere; }
h1 small, dt, aside p, li small, output { color: var(--dim); font-weight: 400; }
button, input { font: inherit; padding: .15rem .6rem; }
main { overflow: auto; display: flex; }
svg { flex: none; margin: auto; }
svg, h2, dd, li a, pre { font: 13px/1.4 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
aside { overflow: auto; padding: 0 1rem 1rem; background: var(--panel); border-left: 1px solid var(--rule);
  overflow-wrap: anywhere; }
section:not(:target, #legend), aside:has(:target) #legend { display: none; }
h2 { margin: 0; padding: 1rem 0; font-weight: 700; white-space: pre-wrap; }
h3 { margin: 1rem 0 .3rem; font-size: inherit; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .2rem .8rem; margin: 0; align-items: baseline; }
dd, ul { margin: 0; }
ul { padding-left: 1.1rem; }
ol { margin: 0; padding-left: 2.6rem; }
ol li { margin-bottom: .3rem; }
li a, header a { color: inherit; }
::placeholder { color: var(--dim); }
.marks { color: var(--warn); margin-bottom: .8rem; }
pre { margin: 0; padding: .6rem; white-space: pre-wrap; background: var(--page); border: 1px solid var(--rule); }
@media (max-width: 50rem) { body { grid-template: auto minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr); } }
`;
