/** The page's script: highlighting, zoom and search. It is the same for every page, and choosing works without it. */
export const BEHAVIOUR = `
const [main, svg, find, found] = ["main", "svg", "input", "output"].map((name) => document.querySelector(name));
const nodes = [...svg.querySelectorAll(".node")];
const { width, height } = svg.viewBox.baseVal;
const linkOf = (node) => node.getAttribute("href");
const reveal = (node) => node?.scrollIntoView({ block: "center", inline: "center" });
let scale = 1;
let clicked;

function zoom(next) {
  const x = (main.scrollLeft + main.clientWidth / 2) / main.scrollWidth;
  const y = (main.scrollTop + main.clientHeight / 2) / main.scrollHeight;
  scale = Math.min(next, 3);
  svg.setAttribute("width", width * scale);
  svg.setAttribute("height", height * scale);
  main.scrollTo(x * main.scrollWidth - main.clientWidth / 2, y * main.scrollHeight - main.clientHeight / 2);
}

function showChoice() {
  const id = location.hash.slice(1);
  for (const node of nodes) node.classList.toggle("chosen", linkOf(node) === location.hash);
  for (const edge of svg.querySelectorAll(".edge")) {
    edge.classList.toggle("chosen", edge.dataset.from === id || edge.dataset.to === id);
  }
  if (clicked !== location.hash) reveal(svg.querySelector(".node.chosen") ?? svg.querySelector(".asked") ?? nodes[0]);
  clicked = undefined;
}

function matches() {
  const fits = (node) => node.querySelector("title").textContent.toLowerCase().includes(find.value.toLowerCase());
  for (const node of nodes) node.classList.toggle("faded", !fits(node));
  const links = [...new Set(nodes.filter(fits).map(linkOf))];
  found.value = find.value ? links.length + " found" : "";
  return links;
}

svg.addEventListener("click", ({ target }) => (clicked = target.closest(".node")?.getAttribute("href")));
find.addEventListener("input", matches);
find.addEventListener("keydown", ({ key }) => {
  const links = key === "Enter" ? matches() : [];
  if (links.length === 0) return;
  location.hash = links[(links.indexOf(location.hash) + 1) % links.length];
  setTimeout(() => find.focus());
});
const fit = () => Math.min(main.clientWidth / width, main.clientHeight / height, 1);
const zooms = { in: () => scale * 1.4, out: () => scale / 1.4, fit, full: () => 1 };
for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", () => zoom(zooms[button.value]()));
}
addEventListener("hashchange", showChoice);
showChoice();
`;
