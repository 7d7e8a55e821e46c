export { drawPage } from "./page";
export { drawSvg } from "./svg";
