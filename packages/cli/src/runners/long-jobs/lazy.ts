export { detach } from "./detach";
