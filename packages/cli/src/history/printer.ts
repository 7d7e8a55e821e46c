import { print } from "../program";

/** Gathers small pieces of output, since a write for each line would take most of the time. */
export class Printer {
  #text = "";

  write(text: string): void {
    this.#text += text;
    if (this.#text.length > 32 * 1024) this.flush();
  }

  flush(): void {
    if (this.#text !== "") print(this.#text);
    this.#text = "";
  }
}
