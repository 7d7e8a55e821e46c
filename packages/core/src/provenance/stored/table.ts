import { closeSync, fstatSync, readFileSync } from "node:fs";
import { ifPresent, openPrivate, writeAll } from "../../system";

const NOTHING = Buffer.alloc(0);

/** 64 bits of a key. Every host and release must agree on it. node:crypto would add a tenth to a short command. */
export function tagOf(key: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let at = 0; at < key.length; at++) {
    high = Math.imul(high ^ key.charCodeAt(at), 0x85ebca6b);
    high ^= high >>> 13;
    low = Math.imul(low ^ high, 0xc2b2ae35);
    low ^= low >>> 16;
    high += low;
  }
  return (low >>> 0).toString(16).padStart(8, "0") + (high >>> 0).toString(16).padStart(8, "0");
}

/**
 * A map from keys to short values, in 256 files that are only appended to, so that it needs no lock. Appending is
 * not atomic between the hosts of a network folder, so each host writes a folder of its own.
 */
export class Table {
  readonly #own: string;
  readonly #folders: readonly string[];
  readonly #loaded = new Map<string, Buffer[]>();
  readonly #unsaved = new Map<string, string[]>();

  /** Lines are added in `own`, and looked for in `folders`. */
  constructor(own: string, folders: readonly string[] = [own]) {
    this.#own = own;
    this.#folders = folders;
  }

  #shard(name: string): Buffer[] {
    const read = (folder: string): Buffer => ifPresent(() => readFileSync(`${folder}/${name}`)) ?? NOTHING;
    const parts = this.#loaded.get(name) ?? [
      ...this.#folders.map(read),
      Buffer.from(this.#unsaved.get(name)?.join("") ?? ""),
    ];
    this.#loaded.set(name, parts);
    return parts;
  }

  /** The values of a key, and of any other with its tag. One that a full disk tore may be short. */
  get(key: string): string[] {
    const tag = tagOf(key);
    const needle = Buffer.from(`\n${tag} `);
    const values: string[] = [];
    for (const bytes of this.#shard(tag.slice(0, 2))) {
      for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + 1)) {
        const end = bytes.indexOf(10, at + 1);
        values.push(bytes.toString("latin1", at + needle.length, end < 0 ? bytes.length : end));
      }
    }
    return values;
  }

  /** `get` sees the value only if it has not yet read that part of the table. */
  add(key: string, value: string): void {
    const tag = tagOf(key);
    const lines = this.#unsaved.get(tag.slice(0, 2)) ?? [];
    // The newline comes first, so that a torn line does not spoil the next one.
    lines.push(`\n${tag} ${value}`);
    this.#unsaved.set(tag.slice(0, 2), lines);
  }

  /** Appends what was added, and returns the size of each file that grew. */
  save(): Map<string, number> {
    const sizes = new Map<string, number>();
    for (const [name, lines] of this.#unsaved) {
      const fd = openPrivate(`${this.#own}/${name}`, "a");
      try {
        writeAll(fd, lines.join(""));
        sizes.set(`${this.#own}/${name}`, fstatSync(fd).size);
      } finally {
        closeSync(fd);
      }
      this.#unsaved.delete(name);
      this.#loaded.delete(name);
    }
    return sizes;
  }
}
