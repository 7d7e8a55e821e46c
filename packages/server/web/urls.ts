// The addresses of the page's views.

export type Query = Record<string, string | null | undefined>;

/** A path with those parameters that have a value. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given)}`;
}

/** For a template of a path: each value stays one segment, whatever it holds. */
export function segments(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export const commandUrl = (id: string): string => segments`/commands/${id}`;

/** `path` tells files of equal content apart. */
export const fileUrl = (sha256: string, query: Query = {}): string => withQuery(segments`/files/${sha256}`, query);

export const signInUrl = (next: string): string => withQuery("/signin", { next: next === "/" ? null : next });

/** Anyone can write a link with `next`, so only a path of this server is followed. */
export function afterSignIn(next = "/"): string {
  return /^\/(?![/\\])[^\s\\]*$/.test(next) ? next : "/";
}
